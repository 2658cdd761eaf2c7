import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks that a makefile is portable POSIX make.",
    url: "https://github.com/mcandre/unmake",
    install: "cargo install --locked unmake",
    filetypes: ["make"],
  },
  command: "unmake",
  args: ["$FILENAME"],
  stdin: false,
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromPatterns([
    { pattern: "^(warning): (.-):?(%d*): ([%u_]+): (.+)$", groups: ["severity", "file", "line", "code", "message"] },
    { pattern: "^(error): (.-):(%d+):(%d+) (.+)$", groups: ["severity", "file", "line", "column", "message"] },
  ]),
} satisfies BuiltinLinter;
