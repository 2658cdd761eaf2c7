import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type OutputParser } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";

/** Each message is followed by the indented places that it concerns. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  let message: string | undefined;
  for (const text of outputLines(output)) {
    const [file, line, column] = string.match(text, "^%s+(.-):(%d+):(%d+)$");
    if (file === undefined) message = string.match(text, "^(%S.-):?$")[0] ?? message;
    else if (message !== undefined) findings.push({ file, line: tonumber(line), column: tonumber(column), message });
  }
  return findings;
};

export default {
  meta: {
    description: "Validates CUE definitions and data.",
    url: "https://cuelang.org/",
    install: "go install cuelang.org/go/cmd/cue@latest",
    filetypes: ["cue"],
  },
  command: "cue",
  args: ["vet", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  root_markers: ["cue.mod"],
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser,
} satisfies BuiltinLinter;
