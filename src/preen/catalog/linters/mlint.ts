import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";

const PLACE = "^L (%d+) %(C (%d+)%-?(%d*)%): ";

export default {
  meta: {
    description: "Reports the messages of MATLAB's Code Analyzer.",
    url: "https://www.mathworks.com/help/matlab/ref/mlint.html",
    filetypes: ["matlab"],
  },
  command: "mlint",
  args: ["-cyc", "-id", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: { unit: "codepoint", end_inclusive: true },
  // The complexity that `-cyc` reports is a measure, not a fault.
  severities: { CABE: Severity.Hint },
  parser: fromPatterns([
    { pattern: `${PLACE}(%u[%u%d]+): (.+)$`, groups: ["line", "column", "end_column", "code", "message"] },
    { pattern: `${PLACE}(.+)$`, groups: ["line", "column", "end_column", "message"] },
  ]),
} satisfies BuiltinLinter;
