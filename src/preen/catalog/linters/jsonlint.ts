import type { BuiltinLinter } from "../../model/linter";
import { mutingKey } from "../shared/muted-settings";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { naming, packageKey } from "../shared/code-signs";
import { NODE_BIN } from "../shared/local-dirs";

const FORK_CONFIGS = [".jsonlintrc*", "jsonlint.config.*", ".config/jsonlintrc*"];

export default {
  meta: {
    description: "Checks JSON's syntax.",
    url: "https://github.com/zaach/jsonlint",
    install: "npm install -g jsonlint",
    filetypes: ["json"],
  },
  command: "jsonlint",
  args: ["--compact"],
  stream: "stderr",
  local_dirs: NODE_BIN,
  root_markers: [...FORK_CONFIGS, { file: "package.json", pattern: '"jsonlint"%s*:%s*{' }],
  // With these, the fork reads other files in place of standard input, and may rewrite them.
  muted_settings: mutingKey([...FORK_CONFIGS, "package.json"], "patterns"),
  // The fork @prantlf/jsonlint, which has the same command, loads these, and follows `$import` to scripts.
  executes_code: [
    ".jsonlintrc.*js",
    ".jsonlintrc.ts",
    "jsonlint.config.*",
    ".config/jsonlintrc*",
    ".config/config.*",
    packageKey("cosmiconfig"),
    ...naming([".jsonlintrc*", "package.json"], "%$import"),
    ...naming(["package.yaml"], "cosmiconfig", "%$import"),
  ],
  // The place is just after the last good token.
  positions: { unit: "utf16", base: 0 },
  severity: Severity.Error,
  parser: fromPattern("line (%d+), col (%d+), (.+)$", ["line", "column", "message"]),
} satisfies BuiltinLinter;
