import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { PRETTIER_IGNORE } from "../shared/prettier";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Formats JavaScript, TypeScript and other web languages in Prettier's style.",
    url: "https://oxc.rs/docs/guide/usage/formatter",
    install: "npm install -g oxfmt",
    filetypes: [
      ...SCRIPT_FILETYPES,
      "json",
      "jsonc",
      "css",
      "scss",
      "less",
      "html",
      "vue",
      "markdown",
      "yaml",
      "toml",
      "graphql",
    ],
  },
  command: "oxfmt",
  args: ["--stdin-filepath", "$FILENAME"],
  in_place_flags: { "--stdin-filepath": ["--write"] },
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.*"] },
  ignore_lists: [
    PRETTIER_IGNORE,
    { files: [".oxfmtrc.json", ".oxfmtrc.jsonc"], keys: ["ignorePatterns"], syntax: "gitignore", scope: "nearest" },
  ],
  // Sorting Tailwind classes loads the project's Tailwind config. Under Vite+, it loads Vite's config.
  executes_code: ["oxfmt.config.*", "vite.config.*", { file: ".oxfmtrc.*", pattern: "Tailwind" }],
  side_effect_free: true,
  changes: "layout",
  paths: {
    instead_of: ["--stdin-filepath", "$FILENAME"],
    args: ["--list-different"],
    changed: ["^(%S+%.%w+)$"],
    write_args: ["--write"],
  },
  auto: {
    order: -1,
    commands: ["oxfmt"],
    configs: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.*"],
    packages: ["npm:oxfmt"],
    flags: { files: ["-c", "--config"], ignore_files: ["--ignore-path"] },
  },
} satisfies BuiltinFormatter;
