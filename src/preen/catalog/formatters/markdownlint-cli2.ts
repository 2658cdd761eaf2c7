import type { BuiltinFormatter } from "../../model/formatter";
import { mutingKey } from "../shared/muted-settings";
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
  muted_settings: mutingKey([".markdownlint-cli2.*", "package.json"], "outputFormatters"),
  // Its own configs can name rules and plugins to load.
  executes_code: [
    ".markdownlint-cli2.*",
    ".markdownlint.cjs",
    ".markdownlint.mjs",
    PACKAGE_CONFIG,
    COMMENTED_PACKAGE_CONFIG,
  ],
  changes: "content",
  // It cannot tell what it would fix, so the files in which it finds anything run by themselves.
  paths: {
    instead_of: ["--fix", ":$FILENAME"],
    failed: ["^%S.-:%d+"],
    unless: [
      { file: ".markdownlint-cli2.*", pattern: "%f[%w]fix%f[%W]" },
      { file: "package.json", pattern: '"fix"%s*:%s*true' },
    ],
  },
} satisfies BuiltinFormatter;
