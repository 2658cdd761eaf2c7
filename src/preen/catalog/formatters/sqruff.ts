import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the fixes of the sqruff SQL linter.",
    url: "https://github.com/quarylabs/sqruff",
    filetypes: ["sql"],
  },
  command: "sqruff",
  args: ["fix", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: [".sqruff"] },
  // Templaters such as Jinja and dbt run the project's macros.
  executes_code: [
    { file: ".sqruff", pattern: "templater" },
    { file: ".sqlfluff", pattern: "templater" },
    { file: "pyproject.toml", pattern: "templater" },
  ],
  changes: "content",
} satisfies BuiltinFormatter;
