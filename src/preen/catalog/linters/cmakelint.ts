import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks CMake files for style slips.",
    url: "https://github.com/cmake-lint/cmake-lint",
    install: "pipx install cmakelint",
    filetypes: ["cmake"],
  },
  command: "cmakelint",
  args: ["--quiet", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config=", names: [".cmakelintrc"] },
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d+): (.+) %[([%w/_]+)%]$", ["file", "line", "message", "code"]),
  auto: { commands: ["cmakelint"], configs: [".cmakelintrc"] },
} satisfies BuiltinLinter;
