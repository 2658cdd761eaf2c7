import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { nameInExistingFolder } from "../shared/new-folder";
import { atAnyDepth, ownPaths } from "../shared/ignore-lists";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

const CONFIG_NAMES = ["dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"];

const CONFIGS = ["dprint.*", ".dprint.*"];
const FILETYPES = [...SCRIPT_FILETYPES, "json", "jsonc", "markdown", "toml", "dockerfile"];

export default {
  meta: {
    description: "Formats many languages through plugins.",
    url: "https://github.com/dprint/dprint",
    install: "npm install -g dprint",
    filetypes: FILETYPES,
  },
  command: "dprint",
  args: (_self, ctx) => ["fmt", "--stdin", nameInExistingFolder(ctx)],
  local_dirs: NODE_BIN,
  default_config: {
    flag: "--config",
    position: 1,
    names: CONFIG_NAMES,
  },
  ignore_lists: [
    { files: CONFIG_NAMES, keys: ["excludes"], syntax: "gitignore", scope: "nearest" },
    ownPaths(CONFIG_NAMES, ["includes"], atAnyDepth),
  ],
  // Its config names plugins to download and run.
  executes_code: true,
  changes: "content",
  paths: {
    instead_of: ["fmt", "--stdin", "$FILENAME"],
    args: ["check", "--list-different", "--allow-no-files"],
    changed: ["^(%S+%.%w+)$"],
    write_args: ["fmt"],
  },
  auto: {
    order: -1,
    filetypes: [...FILETYPES, "yaml", "css", "scss", "less", "html", "vue", "svelte", "astro", "python", "rust"],
    commands: ["dprint fmt", "dprint check"],
    hooks: ["dprint", "dprint/check"],
    configs: CONFIG_NAMES,
    needs: [
      { file: CONFIGS, pattern: "[/_-]typescript[/@._-]", filetypes: SCRIPT_FILETYPES },
      { file: CONFIGS, pattern: "[/_-]biome[/@._-]", filetypes: [...SCRIPT_FILETYPES, "json", "jsonc"] },
      { file: CONFIGS, pattern: "[/_-]json[/@._-]", filetypes: ["json", "jsonc"] },
      { file: CONFIGS, pattern: "[/_-]markdown[/@._-]", filetypes: ["markdown"] },
      { file: CONFIGS, pattern: "[/_-]toml[/@._-]", filetypes: ["toml"] },
      { file: CONFIGS, pattern: "[/_-]dockerfile[/@._-]", filetypes: ["dockerfile"] },
      { file: CONFIGS, pattern: "[/_-]yaml[/@._-]", filetypes: ["yaml"] },
      { file: CONFIGS, pattern: "[/_-]malva[/@._-]", filetypes: ["css", "scss", "less"] },
      { file: CONFIGS, pattern: "[/_-]markup[/@._-]", filetypes: ["html", "vue", "svelte", "astro"] },
      { file: CONFIGS, pattern: "[/_-]ruff[/@._-]", filetypes: ["python"] },
      { file: CONFIGS, pattern: '"rs"', filetypes: ["rust"] },
      // The plugins are then in the config that it extends.
      { file: CONFIGS, key: "plugins", absent: true, filetypes: [...SCRIPT_FILETYPES, "json", "jsonc", "markdown"] },
    ],
  },
} satisfies BuiltinFormatter;
