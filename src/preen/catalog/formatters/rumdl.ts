import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN, VIRTUALENV_BIN } from "../shared/local-dirs";
import { pyprojectTable } from "../shared/code-signs";

const CONFIGS = [
  ".rumdl.toml",
  "rumdl.toml",
  ".config/rumdl.toml",
  { file: "pyproject.toml", pattern: "%[tool%.rumdl[%].]" },
];

export default {
  meta: {
    description: "Applies the fixes of the rumdl Markdown linter.",
    url: "https://github.com/rvben/rumdl",
    install: "npm install -g rumdl",
    filetypes: ["markdown"],
  },
  command: "rumdl",
  args: ["fmt", "--no-cache", "--stdin-filename", "$FILENAME", "-"],
  local_dirs: [...NODE_BIN, ...VIRTUALENV_BIN],
  default_config: { flag: "--config", position: 1, names: [...CONFIGS, ".markdownlint.*"] },
  // A config, or one that it extends, can name programs to run on code blocks.
  executes_code: [...CONFIGS, pyprojectTable("rumdl")],
  changes: "content",
} satisfies BuiltinFormatter;
