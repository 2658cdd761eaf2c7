import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks Robot Framework suites and resource files.",
    url: "https://github.com/boakley/robotframework-lint",
    install: "pipx install robotframework-lint",
    filetypes: ["robot"],
  },
  command: "rflint",
  args: ["--format", "{filename}:{severity}:{linenumber}:{char}:{message}", "$FILENAME"],
  stdin: false,
  // It exits with the number of errors.
  exit_codes: "any",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: { unit: "codepoint", base: 0 },
  parser: fromPattern(
    "^(.-):([EW]):(%d+):(%d+):(.+)$",
    ["file", "severity", "line", "column", "message"],
    (finding) => {
      // 0 is also what a rule without a column gives.
      if (finding.column === 0) finding.column = undefined;
      return finding;
    },
  ),
} satisfies BuiltinLinter;
