import type { BuiltinFormatter } from "../../model/formatter";
import { ifSupported } from "../shared/if-supported";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { withoutExtraNewline } from "../shared/printed-text";
import { naming } from "../shared/code-signs";
import { ignoreFile } from "../shared/ignore-lists";

const OWN_CONFIGS = [".sqruff", ".sqruff.ini", "sqruff.toml", ".sqlfluff"];

export default {
  meta: {
    description: "Applies the fixes of the sqruff SQL linter.",
    url: "https://github.com/quarylabs/sqruff",
    install: "pipx install sqruff",
    filetypes: ["sql"],
  },
  command: "sqruff",
  args: (_self, ctx) => ["fix", ...ifSupported(ctx, ["--help"], "--stdin-filename", "$FILENAME"), "-"],
  // Some versions add a line break.
  read_output: withoutExtraNewline,
  // 1 means that some violations have no fix.
  exit_codes: [0, 1],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [...OWN_CONFIGS, { file: "pyproject.toml", pattern: "%[tool%.sqruff[%].]" }],
  },
  error_lines: ["Unparsable section"],
  ignore_lists: [ignoreFile(".sqruffignore", "--disregard-sqruffignores")],
  // Templaters such as Jinja and dbt run the project's macros.
  executes_code: naming([...OWN_CONFIGS, "pyproject.toml"], "templater"),
  changes: "content",
} satisfies BuiltinFormatter;
