import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds unused names and style mistakes in Cython.",
    url: "https://github.com/MarcoGorelli/cython-lint",
    install: "pipx install cython-lint",
    filetypes: ["pyrex"],
  },
  command: "cython-lint",
  args: ["$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):(%d+): ([EW]%d+) (.+)$", groups: ["file", "line", "column", "code", "message"] },
    { pattern: "^(.-):(%d+):(%d+): (.+)$", groups: ["file", "line", "column", "message"] },
  ]),
  auto: {
    commands: ["cython-lint"],
    configs: [{ file: "pyproject.toml", key: "tool.cython-lint" }],
    flags: { switches: ["--no-pycodestyle"], values: ["--max-line-length", "--ignore"] },
  },
} satisfies BuiltinLinter;
