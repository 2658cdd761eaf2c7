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

function toFinding(idea: Idea): Finding {
  const { file, severity, hint, to = "" } = idea;
  return {
    file,
    line: idea.startLine,
    column: idea.startColumn,
    end_line: idea.endLine,
    end_column: idea.endColumn,
    severity,
    code: hint,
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
  args: ["--json", "--no-exit-code", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--hint=", names: [".hlint.yaml"] },
  // The config can add flags, among them the program to refactor with.
  executes_code: [{ file: ".hlint.yaml", pattern: "arguments" }],
  positions: { unit: "tab-expanded" },
  parser: fromJson((report: Idea[]) => collect(report, toFinding)),
  auto: { commands: ["hlint"], configs: [".hlint.yaml"] },
} satisfies BuiltinLinter;
