import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks the markup of manual pages.",
    url: "https://mandoc.bsd.lv/",
    filetypes: ["nroff"],
  },
  command: "mandoc",
  args: ["-T", "lint", "-W", "style"],
  // The exit code is the level of the worst message.
  exit_codes: [0, 1, 2, 3, 4],
  executes_code: false,
  positions: {},
  severities: { STYLE: Severity.Hint, UNSUPP: Severity.Warn },
  parser: fromPatterns([
    { pattern: "^mandoc: (.-):(%d+):(%d+): (%u+): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
    { pattern: "^mandoc: (.-): (%u+): (.+)$", groups: ["file", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
