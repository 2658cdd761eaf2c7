import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN, VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats TOML, and orders keys as their schema says.",
    url: "https://github.com/tombi-toml/tombi",
    install: "npm install -g tombi",
    filetypes: ["toml"],
  },
  command: "tombi",
  args: ["format", "--stdin-filename", "$FILENAME", "-"],
  local_dirs: [...NODE_BIN, ...VIRTUALENV_BIN],
  root_markers: [".tombi.toml", "tombi.toml", { file: "pyproject.toml", pattern: "%[tool%.tombi[%].]" }],
  ignore_lists: [
    {
      files: [".tombi.toml", "tombi.toml", "pyproject.toml"],
      keys: ["files.exclude", "tool.tombi.files.exclude"],
      syntax: "glob",
    },
  ],
  executes_code: false,
  changes: "layout",
  auto: {
    commands: ["tombi format", "tombi fmt"],
    hooks: ["tombi-format"],
    configs: ["tombi.toml", { file: "pyproject.toml", key: "tool.tombi" }],
  },
} satisfies BuiltinFormatter;
