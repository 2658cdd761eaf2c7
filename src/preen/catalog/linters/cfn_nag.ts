import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromJson } from "../../parsers/json";

interface Violation {
  id: string;
  type: string;
  message: string;
  line_numbers?: number[];
}

/** One violation covers every resource that breaks the rule. An unknown line is -1. */
function findingsOf({ id, type: severity, message, line_numbers: lines = [] }: Violation): Finding[] {
  return (lines.length === 0 ? [1] : lines).map((line) => ({ line: math.max(line, 1), severity, code: id, message }));
}

export default {
  meta: {
    description: "Finds insecure patterns in AWS CloudFormation templates.",
    url: "https://github.com/stelligent/cfn_nag",
    filetypes: ["yaml", "json"],
  },
  command: "cfn_nag_scan",
  args: ["--output-format", "json", "--input-path", "$FILENAME"],
  stdin: false,
  executes_code: true,
  exit_codes: "any",
  positions: {},
  severities: { FAIL: Severity.Error },
  parser: fromJson((report: { file_results: { violations: Violation[] } }[]) =>
    report.flatMap((file) => file.file_results.violations.flatMap((violation) => findingsOf(violation))),
  ),
} satisfies BuiltinLinter;
