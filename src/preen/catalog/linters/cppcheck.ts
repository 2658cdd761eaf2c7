import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds bugs and undefined behaviour in C and C++.",
    url: "https://cppcheck.sourceforge.io/",
    filetypes: ["c", "cpp"],
  },
  command: "cppcheck",
  args: (_, { filetype }) => [
    "--enable=warning,style,performance,information",
    `--language=${filetype === "c" ? "c" : "c++"}`,
    "--inline-suppr",
    "--quiet",
    "--template={file}:{line}:{column}: [{id}] {severity}: {message}",
    "$FILENAME",
  ],
  stdin: false,
  stream: "stderr",
  real_path: true,
  executes_code: false,
  positions: {},
  severities: { style: Severity.Info, performance: Severity.Warn, portability: Severity.Warn },
  parser: fromPattern(
    "^(.-):(%d+):(%d+): %[(.-)%] (%a+): (.+)$",
    ["file", "line", "column", "code", "severity", "message"],
    (finding) => {
      // Column 0 stands for the whole line.
      if (finding.column === 0) finding.column = undefined;
      return finding;
    },
  ),
  paths: { instead_of: ["$FILENAME"] },
  auto: { commands: ["cppcheck"] },
} satisfies BuiltinLinter;
