import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Reports what Docutils objects to in reStructuredText.",
    url: "https://github.com/twolfson/restructuredtext-lint",
    install: "pipx install restructuredtext-lint",
    filetypes: ["rst"],
  },
  command: "restructuredtext-lint",
  args: ["$FILENAME"],
  stdin: false,
  exit_codes: [0, 2],
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  parser: fromPatterns([
    { pattern: "^(%u+) (.-):(%d+) (.+)$", groups: ["severity", "file", "line", "message"] },
    { pattern: "^(%u+) (.-):None (.+)$", groups: ["severity", "file", "message"] },
  ]),
} satisfies BuiltinLinter;
