import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { pyprojectTable } from "../shared/code-signs";
import { commaSeparated } from "../shared/ignore-lists";

const CONFIGS = [
  ".pymarkdown",
  ".pymarkdown.yml",
  ".pymarkdown.yaml",
  { file: "pyproject.toml", pattern: "%[tool%.pymarkdown[%].]" },
];

export default {
  meta: {
    description: "Applies the fixes of the PyMarkdown linter.",
    url: "https://github.com/jackdewinter/pymarkdown",
    install: "pipx install pymarkdownlnt",
    filetypes: ["markdown"],
  },
  command: "pymarkdownlnt",
  args: ["--return-code-scheme", "minimal", "fix", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: CONFIGS },
  ignore_lists: [
    {
      files: [".pymarkdown", ".pymarkdown.yml", ".pymarkdown.yaml", "pyproject.toml"],
      keys: ["system.exclude_path", "tool.pymarkdown.system.exclude_path"],
      read: commaSeparated,
      syntax: "gitignore",
    },
  ],
  // A config can add plugins.
  executes_code: [...CONFIGS, pyprojectTable("pymarkdown")],
  changes: "content",
} satisfies BuiltinFormatter;
