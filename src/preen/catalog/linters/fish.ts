import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type OutputParser } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";

/** Each error is a heading, the line of the script, and usually a line of carets. */
const parser: OutputParser = (output) => {
  const lines = outputLines(output);
  const findings: Finding[] = [];
  for (const [index, heading] of ipairs(lines)) {
    const [line, message] = string.match(heading, " %(line (%d+)%): (.+)$");
    if (message === undefined) continue;
    const [padding, carets] = string.match(lines[index + 1] ?? "", "^(%s*)(%^[~^]*)$");
    const column = padding === undefined ? undefined : string.len(padding);
    // Versions differ on how wide an emoji is, so a quoted word is the safer guide.
    const [text] = string.match(message, "'(%S+)'$");
    const width = text === undefined && carets !== undefined && carets !== "^" ? string.len(carets) : undefined;
    const end = column === undefined || width === undefined ? undefined : column + width;
    findings.push({ line: tonumber(line), column, end_column: end, text, message });
  }
  return findings;
};

export default {
  meta: {
    description: "Checks a script's syntax with fish, without running it.",
    url: "https://fishshell.com/",
    filetypes: ["fish"],
  },
  command: "fish",
  args: ["--no-execute", "$FILENAME"],
  // The parser reads English.
  env: { LANGUAGE: "C" },
  stdin: false,
  stream: "stderr",
  executes_code: false,
  exit_codes: [0, 127],
  // The line of carets repeats the script's tabs.
  positions: { unit: "display", base: 0, tab_width: 1 },
  severity: Severity.Error,
  parser,
} satisfies BuiltinLinter;
