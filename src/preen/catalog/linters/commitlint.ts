import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks a commit message against a convention.",
    url: "https://commitlint.js.org/",
    install: "npm install -g @commitlint/cli",
    filetypes: ["gitcommit"],
  },
  command: "commitlint",
  // The config can choose another formatter.
  args: ["--format", "@commitlint/format"],
  local_dirs: NODE_BIN,
  root_markers: [".commitlintrc", ".commitlintrc.*", "commitlint.config.*", "package.json"],
  default_config: {
    flag: "--config",
    names: [
      ".commitlintrc",
      ".commitlintrc.*",
      "commitlint.config.*",
      { file: "package.json", pattern: '"commitlint"%s*:%s*{' },
    ],
  },
  executes_code: true,
  positions: {},
  severities: { "✖": Severity.Error, "⚠": Severity.Warn },
  // It gives no positions, so every finding is on the first line.
  parser: fromPatterns(
    ["✖", "⚠"].map((sign) => ({
      pattern: `^(${sign})%s+(.+) %[([%w/@_-]+)%]$`,
      groups: ["severity", "message", "code"],
    })),
  ),
} satisfies BuiltinLinter;
