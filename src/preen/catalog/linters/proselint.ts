import type { BuiltinLinter } from "../../model/linter";
import type { Finding, Place } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { suggestions } from "../shared/suggestions";

interface Advice {
  message: string;
  replacements?: string | string[];
}

interface Diagnostic extends Advice {
  check_path: string;
  /** The line and the column. */
  pos: [number, number];
  span: [number, number];
}

/** As the versions without subcommands report. */
interface OlderError extends Advice {
  check: string;
  line: number;
  column: number;
  extent: number;
}

interface Report {
  result?: Record<string, { diagnostics?: Diagnostic[]; error?: object }>;
  data?: { errors: OlderError[] };
}

function advised(place: Place, code: string, { message, replacements = [] }: Advice): Finding {
  const words = typeof replacements === "string" ? [replacements] : replacements;
  return { ...place, code, message, fixes: suggestions(place, words) };
}

function findingOf(found: Diagnostic): Finding {
  const { check_path: code, pos, span } = found;
  return advised({ line: pos[0], column: pos[1], end_column: pos[1] + span[1] - span[0] }, code, found);
}

function olderFindingOf(found: OlderError): Finding {
  const { check: code, line, column, extent } = found;
  // The extent takes in the character after the words.
  return advised({ line, column, end_column: column + extent - 1 }, code, found);
}

export default {
  meta: {
    description: "Checks English prose against editors' advice on usage.",
    url: "https://github.com/amperser/proselint",
    install: "pipx install proselint",
    filetypes: ["markdown", "text", "rst", "asciidoc", "tex"],
  },
  command: "proselint",
  args: (_self, ctx) =>
    contains(probe(ctx, ["--help"]), "--json")
      ? ["--json", "$FILENAME"]
      : ["check", "--output-format=json", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: ["proselint.json", ".proselintrc.json"] },
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromJson(({ data, result }: Report) => {
    if (data !== undefined) return collect(data.errors, olderFindingOf);
    const [file] = Object.values(result ?? {});
    if (result === undefined || file?.error !== undefined) return undefined;
    return collect(file?.diagnostics, findingOf);
  }),
} satisfies BuiltinLinter;
