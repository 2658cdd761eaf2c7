import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { pyprojectTable } from "../shared/code-signs";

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
  // A config can add plugins.
  executes_code: [...CONFIGS, pyprojectTable("pymarkdown")],
  changes: "content",
} satisfies BuiltinFormatter;
