import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Idea {
  file: string;
  severity: string;
  hint: string;
  to?: string;
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

const PARSE_ERROR = "Parse error";

/** Among the config's `arguments`. HLint applies them only to the files that it finds in a folder. */
function ignoredGlobs(config: string): string[] {
  const globs: string[] = [];
  const [text] = string.gsub(config, "#[^\n]*", "");
  for (const [glob = ""] of string.gmatch(text, "%-%-ignore%-glob=[\"']?([^%s,\"'%]]+)")) globs.push(glob);
  return globs;
}

function toFinding(idea: Idea): Finding {
  const { file, severity, hint, to = "" } = idea;
  return {
    file,
    line: idea.startLine,
    column: idea.startColumn,
    end_line: idea.endLine,
    end_column: idea.endColumn,
    severity,
    code: vim.startswith(hint, PARSE_ERROR) ? PARSE_ERROR : hint,
    message: to === "" ? hint : `${hint}: ${to}`,
  };
}

export default {
  meta: {
    description: "Suggests simpler ways to write Haskell.",
    url: "https://github.com/ndmitchell/hlint",
    filetypes: ["haskell", "lhaskell"],
  },
  command: "hlint",
  args: ["--json", "--no-exit-code", "$RELATIVE_FILEPATH"],
  stdin: false,
  default_config: { flag: "--hint=", names: [".hlint.yaml"] },
  ignore_lists: [{ files: [".hlint.yaml"], read: ignoredGlobs, syntax: "glob" }],
  // The config can add flags, among them the program to refactor with.
  executes_code: [{ file: ".hlint.yaml", pattern: "arguments" }],
  positions: { unit: "tab-expanded" },
  parser: fromJson((report: Idea[]) => collect(report, toFinding)),
  auto: { commands: ["hlint"], configs: [".hlint.yaml"] },
} satisfies BuiltinLinter;
