import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";
import { naming } from "../shared/code-signs";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Applies Oxlint's safe fixes.",
    url: "https://oxc.rs/docs/guide/usage/linter",
    install: "npm install -g oxlint",
    filetypes: [...SCRIPT_FILETYPES, "vue", "svelte", "astro"],
  },
  command: "oxlint",
  args: ["--fix", "$FILENAME"],
  stdin: false,
  // 1 means that problems remain.
  exit_codes: [0, 1],
  // So does a broken text or config. A finding starts with its plugin's name, in lower case.
  error_lines: ["^x %u", "^× %u", "^Failed to "],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.*"] },
  ignore_lists: [
    ignoreFile(".eslintignore", "--ignore-path", "--no-ignore"),
    {
      files: [".oxlintrc.json", ".oxlintrc.jsonc"],
      keys: ["ignorePatterns"],
      syntax: "gitignore",
      scope: "nearest",
      unless_flags: ["--no-ignore"],
    },
  ],
  // A config, or one that it extends, can name JavaScript plugins, or ask for the project's tsgolint.
  // Under Vite+, it loads Vite's config.
  executes_code: [
    "oxlint.config.*",
    "vite.config.*",
    ...naming([".oxlintrc.*"], "jsPlugins", "extends", "typeAware", "typeCheck"),
  ],
  changes: "content",
} satisfies BuiltinFormatter;
