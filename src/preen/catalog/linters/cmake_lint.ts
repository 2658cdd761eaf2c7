import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks CMake files with the linter of cmakelang.",
    url: "https://github.com/cheshirekow/cmake_format",
    install: "pipx install cmakelang",
    filetypes: ["cmake"],
  },
  command: "cmake-lint",
  args: ["--suppress-decorations", "$FILENAME"],
  stdin: false,
  source: "cmake-lint",
  local_dirs: VIRTUALENV_BIN,
  // Joined, since the flag takes every argument that follows it.
  default_config: { flag: "--config-files=", names: [".cmake-format*", "cmake-format.*"] },
  // A config that is neither JSON nor YAML is run as Python.
  executes_code: [
    ".cmake-format",
    ".cmake-format.py",
    "cmake-format.py",
    { file: "*cmake-format.*", pattern: "include" },
  ],
  positions: { unit: "codepoint", base: 0 },
  severities: { E: Severity.Error, W: Severity.Warn, R: Severity.Info, C: Severity.Info },
  parser: fromPattern("^(.-):(%d+),?(%d*): %[(%w+)%] (.+)$", ["file", "line", "column", "code", "message"]),
  auto: { commands: ["cmake-lint"] },
} satisfies BuiltinLinter;
