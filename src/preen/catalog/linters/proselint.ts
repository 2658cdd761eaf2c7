import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

interface Diagnostic {
  check_path: string;
  message: string;
  /** The line and the column. */
  pos: [number, number];
  span: [number, number];
}

/** As the versions without subcommands report. */
interface OlderError {
  check: string;
  message: string;
  line: number;
  column: number;
  extent: number;
}

interface Report {
  result?: Record<string, { diagnostics?: Diagnostic[]; error?: object }>;
  data?: { errors: OlderError[] };
}

function findingOf({ check_path: code, message, pos: [line, column], span }: Diagnostic): Finding {
  return { line, column, end_column: column + span[1] - span[0], code, message };
}

function olderFindingOf({ check: code, message, line, column, extent }: OlderError): Finding {
  // The extent takes in the character after the words.
  return { line, column, end_column: column + extent - 1, code, message };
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
  default_config: { flag: "--config", names: ["proselint.json"] },
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromJson(({ data, result }: Report) => {
    if (data !== undefined) return collect(data.errors, olderFindingOf);
    const [file] = Object.values(result ?? {});
    if (result === undefined || file?.error !== undefined) return undefined;
    return collect(file?.diagnostics, findingOf);
  }),
} satisfies BuiltinLinter;
