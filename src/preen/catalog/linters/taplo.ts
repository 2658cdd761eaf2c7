import { Severity, type Finding, type OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { contains } from "../../text/lines";
import { sameProgramAs } from "../shared/same-program";
import formatter from "../formatters/taplo";

/** A report has a title, the place, and an excerpt in which carets and a label mark the mistake. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  for (const report of vim.split(string.gsub(output, "\r", "")[0], "\n\n")) {
    const [title, line, column] = string.match(report, "error: ([^\n]+)\n *┌─ [^\n]-:(%d+):(%d+)\n");
    if (title === undefined) continue;
    const [detail = ""] = string.match(report, "\n +│[^\n^]*%^+ *([^\n]*)");
    findings.push({
      line: tonumber(line),
      column: tonumber(column),
      message: detail === "" ? title : `${title}: ${detail}`,
    });
  }
  return findings.length === 0 && contains(output, "ERROR") ? undefined : findings;
};

export default {
  meta: {
    description: "Checks TOML for syntax errors and conflicting keys.",
    url: "https://github.com/tamasfe/taplo",
    install: "npm install -g @taplo/cli",
    filetypes: ["toml"],
  },
  ...sameProgramAs(formatter),
  // It would download a schema that the file names.
  args: ["lint", "--colors", "never", "--no-schema", "-"],
  stream: "stderr",
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  parser,
} satisfies BuiltinLinter;
