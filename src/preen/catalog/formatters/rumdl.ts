import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN, VIRTUALENV_BIN } from "../shared/local-dirs";
import { pyprojectTable } from "../shared/code-signs";
import { atAnyDepth, ignoreFile } from "../shared/ignore-lists";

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
  ignore_lists: [
    {
      files: [".rumdl.toml", "rumdl.toml", "pyproject.toml"],
      keys: ["global.exclude", "tool.rumdl.exclude", "tool.rumdl.global.exclude"],
      read: atAnyDepth,
      syntax: "glob",
      unless_flags: ["--no-exclude"],
    },
    ignoreFile(".markdownlintignore", "--no-exclude"),
  ],
  // A config, or one that it extends, can name programs to run on code blocks.
  executes_code: [...CONFIGS, pyprojectTable("rumdl")],
  changes: "content",
  auto: {
    commands: ["rumdl fmt"],
    hooks: ["rumdl-fmt"],
    flags: { values: ["-d", "--disable", "-e", "--enable"], files: ["-c", "--config"] },
  },
} satisfies BuiltinFormatter;
