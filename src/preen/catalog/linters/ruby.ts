import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPatterns, outputLines } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

const readLines = fromPatterns([
  {
    pattern: "^(.-):(%d+): (warning): (.+)$",
    groups: ["file", "line", "severity", "message"],
    refine: namedBy("unused variable %- (%S+)$"),
  },
  { pattern: "^.-ruby[%w.-]*: (.-):(%d+): (.+)$", groups: ["file", "line", "message"] },
  { pattern: "^(.-):(%d+): (.+)$", groups: ["file", "line", "message"] },
]);

/** From version 3.4, each faulty line is quoted as `> 1 | text`, with its errors under it as `| ^~ message`. */
function markedErrors(output: string): Finding[] {
  const findings: Finding[] = [];
  let line: number | undefined;
  for (const text of outputLines(output)) {
    line = tonumber(string.match(text, "^>%s+(%d+) |")[0]) ?? line;
    const [message] = string.match(text, "^%s+|%s+%^~* (.+)$");
    if (message !== undefined && line !== undefined) findings.push({ line, message });
  }
  return findings;
}

export default {
  meta: {
    description: "Reports the syntax errors and warnings of Ruby's own parser.",
    url: "https://www.ruby-lang.org/",
    filetypes: ["ruby"],
  },
  command: "ruby",
  args: ["-w", "-c", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: (output) => {
    const marked = markedErrors(output);
    const listed = readLines(output) ?? [];
    // The marked errors say more than the line that announces them.
    return marked.length === 0 ? listed : [...listed.filter(({ severity }) => severity !== undefined), ...marked];
  },
} satisfies BuiltinLinter;
