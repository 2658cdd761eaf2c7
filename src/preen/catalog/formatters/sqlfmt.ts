import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats SQL and dbt models in one fixed style.",
    url: "https://github.com/tconbeer/sqlfmt",
    install: "pipx install shandy-sqlfmt",
    filetypes: ["sql"],
  },
  command: "sqlfmt",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.sqlfmt.exclude"], syntax: "glob" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
