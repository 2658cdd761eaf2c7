import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { outermostConfig } from "../shared/config-roots";

const PACKAGE_CONFIG = { file: "package.json", pattern: '"markdownlint%-cli2"%s*:%s*{' };
/** It reads package.json as JSONC, so a comment may follow the key. */
const COMMENTED_PACKAGE_CONFIG = { file: "package.json", pattern: '"markdownlint%-cli2"[%s:]*/' };

export default {
  meta: {
    description: "Applies markdownlint's fixes, with a config for each folder.",
    url: "https://github.com/DavidAnson/markdownlint-cli2",
    install: "npm install -g markdownlint-cli2",
    filetypes: ["markdown"],
  },
  command: "markdownlint-cli2",
  // The colon makes the name literal, and `--no-globs` keeps a config from adding other files to fix.
  args: ["--fix", "--no-globs", ":$FILENAME"],
  stdin: false,
  // 1 means that problems remain.
  exit_codes: [0, 1],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".markdownlint-cli2.*", ".markdownlint.*", PACKAGE_CONFIG] },
  preferred_root: outermostConfig(),
  ignore_lists: [
    {
      files: [".markdownlint-cli2.jsonc", ".markdownlint-cli2.yaml", "package.json"],
      keys: ["ignores", "markdownlint-cli2.ignores"],
      syntax: "glob",
    },
  ],
  // Its own configs can name rules and plugins to load.
  executes_code: [
    ".markdownlint-cli2.*",
    ".markdownlint.cjs",
    ".markdownlint.mjs",
    PACKAGE_CONFIG,
    COMMENTED_PACKAGE_CONFIG,
  ],
  changes: "content",
} satisfies BuiltinFormatter;
