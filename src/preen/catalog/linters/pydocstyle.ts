import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { afterJoining } from "../shared/wrapped-lines";

export default {
  meta: {
    description: "Checks Python's docstrings against PEP 257.",
    url: "https://www.pydocstyle.org/",
    install: "pipx install pydocstyle",
    filetypes: ["python"],
  },
  command: "pydocstyle",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config=",
    names: [
      ".pydocstyle*",
      { file: "pyproject.toml", pattern: "%[tool%.pydocstyle%]" },
      ...["setup.cfg", "tox.ini"].map((file) => ({ file, pattern: "%[pydocstyle%]" })),
    ],
  },
  executes_code: false,
  positions: {},
  parser: afterJoining(
    ":\n%s+(D%d+: )",
    ": %1",
    fromPattern("^(.-):(%d+) .-: (D%d+): (.+)$", ["file", "line", "code", "message"]),
  ),
} satisfies BuiltinLinter;
