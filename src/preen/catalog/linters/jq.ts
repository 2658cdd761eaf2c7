import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";

/** The column is that of the last byte read. After a bad literal, that is the byte that ended it. */
function refine(finding: Finding): Finding {
  const { line = 1, column = 0, message } = finding;
  if (column === 0) return { ...finding, line: line - 1, column: math.huge };
  return matches(message, "literal$") ? { ...finding, column: column - 1 } : finding;
}

export default {
  meta: {
    description: "Checks JSON's syntax with jq.",
    url: "https://jqlang.org/",
    filetypes: ["json"],
  },
  command: "jq",
  args: ["."],
  stream: "stderr",
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: fromPattern("parse error: (.+) at line (%d+), column (%d+)$", ["message", "line", "column"], refine),
} satisfies BuiltinLinter;
