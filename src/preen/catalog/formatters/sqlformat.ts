import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Reindents SQL with the sqlparse library.",
    url: "https://github.com/andialbrecht/sqlparse",
    install: "pipx install sqlparse",
    filetypes: ["sql"],
  },
  command: "sqlformat",
  args: ["--reindent", "-"],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
