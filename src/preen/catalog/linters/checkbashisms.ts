import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds Bash's own syntax in scripts meant for a POSIX shell.",
    url: "https://tracker.debian.org/pkg/devscripts",
    filetypes: ["sh"],
  },
  command: "checkbashisms",
  args: ["--lint", "-"],
  stream: "both",
  executes_code: false,
  exit_codes: [0, 1, 4, 5],
  positions: {},
  parser: fromPatterns([
    // The column is always 1.
    { pattern: "^.-:(%d+):%d+: (%a+): (.+)$", groups: ["line", "severity", "message"] },
    { pattern: "^(error): .-: (.+), opened in line (%d+)$", groups: ["severity", "message", "line"] },
    {
      pattern: "^(could not find any possible bashisms in bash script)",
      groups: ["message"],
      refine: (finding) => ({ ...finding, severity: Severity.Hint }),
    },
  ]),
} satisfies BuiltinLinter;
