import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { sqlfluffInput } from "../shared/sqlfluff";
import { commaSeparated, ignoreFile } from "../shared/ignore-lists";
import { outermostConfig } from "../shared/config-roots";

export default {
  meta: {
    description: "Applies SQLFluff's fixes.",
    url: "https://github.com/sqlfluff/sqlfluff",
    install: "pipx install sqlfluff",
    filetypes: ["sql"],
  },
  command: "sqlfluff",
  args: (_self, ctx) => ["fix", ...sqlfluffInput(ctx)],
  // 1 means that problems remain.
  exit_codes: [0, 1],
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".sqlfluff", "pep8.ini", "pyproject.toml", "setup.cfg", "tox.ini"],
  require_cwd: true,
  default_config: {
    flag: "--config",
    position: 1,
    names: [
      ".sqlfluff",
      { file: "pyproject.toml", pattern: "%[tool%.sqlfluff[%].]" },
      ...["pep8.ini", "setup.cfg", "tox.ini"].map((file) => ({ file, pattern: "%[sqlfluff[%]:]" })),
    ],
  },
  // It takes a templater only from the config of the folder in which it runs.
  preferred_root: outermostConfig([
    { file: ".sqlfluff", pattern: "templater%s*=" },
    { file: "pyproject.toml", pattern: "templater%s*=" },
  ]),
  ignore_lists: [
    ignoreFile(".sqlfluffignore", "--disregard-sqlfluffignores"),
    {
      files: [".sqlfluff", "pyproject.toml"],
      keys: ["sqlfluff.ignore_paths", "tool.sqlfluff.core.ignore_paths"],
      read: commaSeparated,
      syntax: "gitignore",
    },
  ],
  error_lines: ["|%s+TMP |", "|%s+PRS |", "templating/parsing errors found"],
  // Its templaters run the project's macros and Python libraries.
  executes_code: true,
  changes: "content",
  paths: { instead_of: ["fix", "--stdin-filename", "$FILENAME", "-"], args: ["lint"] },
  auto: {
    commands: ["sqlfluff fix", "sqlfluff format"],
    hooks: ["sqlfluff-fix"],
    configs: [".sqlfluff", { file: "pyproject.toml", key: "tool.sqlfluff" }],
    flags: { values: ["--dialect", "-d"], files: ["--config"] },
  },
} satisfies BuiltinFormatter;
