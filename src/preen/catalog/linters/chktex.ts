import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type OutputParser } from "../../model/finding";
import { pace } from "../../process/task";

/** Fields end in a colon and findings in three, all on one line. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  for (const [line, start, length, severity, code, message] of string.gmatch(
    output,
    "(%d+):(%d+):(%d+):(%a+):(%d+):(.-):::",
  )) {
    pace();
    const column = tonumber(start) ?? 1;
    findings.push({
      line: tonumber(line),
      column,
      end_column: column + (tonumber(length) ?? 0),
      severity,
      code,
      message: message ?? "",
    });
  }
  return findings;
};

export default {
  meta: {
    description: "Finds typographic slips in LaTeX.",
    url: "https://www.nongnu.org/chktex/",
    filetypes: ["tex", "plaintex"],
  },
  command: "chktex",
  args: ["-v0", "-I0", "-s", ":", "-f", "%l%b%c%b%d%b%k%b%n%b%m%b%b%b"],
  default_config: { flag: "-l", names: [".chktexrc"] },
  // The config can add flags, among them one that writes to any file. On Windows its name has no dot.
  executes_code: [{ file: "*chktexrc", pattern: "CmdLine" }],
  exit_codes: [0, 2, 3],
  positions: { tab_width: 8 },
  severities: { Message: Severity.Info },
  parser,
} satisfies BuiltinLinter;
