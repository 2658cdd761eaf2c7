import type { BuiltinLinter } from "../../model/linter";
import { Severity, type OutputParser, Finding } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";
import { matches } from "../../text/lines";

/** Before 1.26, what is wrong with a transaction comes before or after its place. */
function olderFinding(output: string): Finding[] {
  const [file, line, last] = string.match(output, '"([^"\n]+)" %(lines? (%d+)%-?(%d*)%)');
  const said = outputLines(output).find((text) => !matches(text, "%(lines? [%d-]+%)"));
  if (file === undefined || said === undefined) return [];
  return [{ file, line: tonumber(line), end_line: tonumber(last), message: string.gsub(said, "^hledger%S*: ", "")[0] }];
}

/** It stops at the first error: a heading with the place, an excerpt behind bars, and the explanation. */
const parser: OutputParser = (output) => {
  const lines = outputLines(output);
  const [heading] = string.gsub(lines[0] ?? "", " Error:", "", 1);
  const [file, line, rest] = string.match(heading, "^%S+: (.-):(%d+)([%d:-]*)$");
  if (rest === undefined) return olderFinding(output);
  const explanation = lines.slice(1).filter((text) => !matches(text, "^[%d ]+|"));
  const message = vim.trim(explanation.join("\n"));
  return [
    {
      file,
      line: tonumber(line),
      column: tonumber(string.match(rest, "^:(%d+)")[0]),
      end_line: tonumber(string.match(rest, "^%-(%d+)")[0]),
      // Older versions count a wide character as one column, so the text settles the place.
      text: string.match(message, "^unexpected '(.)'")[0],
      message,
    },
  ];
};

export default {
  meta: {
    description: "Checks that a journal parses and balances.",
    url: "https://hledger.org/",
    filetypes: ["ledger", "hledger"],
  },
  command: "hledger",
  args: ["check", "-s", "-f", "-"],
  stream: "stderr",
  // Includes start at the working directory.
  cwd: (_, { dirname }) => dirname,
  // A config can name another command, or an add-on.
  executes_code: ["hledger.conf"],
  positions: { unit: "display" },
  severity: Severity.Error,
  parser,
} satisfies BuiltinLinter;
