import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats CMake files.",
    url: "https://github.com/cheshirekow/cmake_format",
    install: "pipx install cmakelang",
    filetypes: ["cmake"],
  },
  command: "cmake-format",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  // The flag takes a list, so only `=` keeps it from swallowing the next argument.
  default_config: { flag: "--config-files=", names: [".cmake-format", ".cmake-format.*", "cmake-format.*"] },
  // A config may be Python, or include one that is.
  executes_code: [
    ".cmake-format",
    ".cmake-format.py",
    "cmake-format.py",
    { file: "*cmake-format.*", pattern: "include" },
  ],
  changes: "layout",
  auto: {
    commands: ["cmake-format"],
    configs: [".cmake-format", ".cmake-format.*", "cmake-format.*"],
    flags: { values: ["--line-width", "--tab-size"], files: ["-c", "--config-files"] },
  },
} satisfies BuiltinFormatter;
