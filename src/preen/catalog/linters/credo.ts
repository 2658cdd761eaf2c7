import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks Elixir for consistency and code smells.",
    url: "https://github.com/rrrene/credo",
    filetypes: ["elixir"],
  },
  command: "mix",
  args: ["credo", "list", "$FILENAME", "--read-from-stdin", "--strict", "--format=oneline"],
  root_markers: ["mix.exs"],
  default_config: { flag: "--config-file", position: 2, names: [".credo.exs", "config/.credo.exs"] },
  executes_code: true,
  exit_codes: "any",
  positions: { unit: "codepoint" },
  // By category: warning, consistency, design, refactoring and readability.
  severities: { W: Severity.Warn, C: Severity.Info, D: Severity.Hint, F: Severity.Info, R: Severity.Info },
  parser: fromPattern("^%[(%u)%] %S+ (.-):(%d+):?(%d*) (.+)$", ["severity", "file", "line", "column", "message"]),
  auto: { commands: ["mix credo"], hooks: ["credo"], configs: [".credo.exs"] },
} satisfies BuiltinLinter;
