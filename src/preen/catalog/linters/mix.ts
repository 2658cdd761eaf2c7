import { Severity, type Finding, type OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";

/** A message is followed by a drawing, and then by each of its places. An exception names its place first. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  let heading: Finding | undefined;
  for (const text of outputLines(output)) {
    pace();
    const [severity, message] = string.match(text, "^%s*(%l+): (.+)$");
    const [file, line, column] = string.match(string.gsub(text, "└─", "")[0], "^%s+([^%s(][^:]*%.%a+):(%d+):?(%d*)");
    const [failed, failedLine, cause] = string.match(text, "^%*%* %([%w.]+%) (%S+%.%a+):(%d+):%d*:? (.+)$");
    if (message !== undefined && (severity === "warning" || severity === "error")) {
      heading = { severity, message };
    } else if (file !== undefined && heading !== undefined) {
      findings.push({ ...heading, file, line: tonumber(line), column: tonumber(column) });
    } else if (cause !== undefined) {
      findings.push({ file: failed, line: tonumber(failedLine), severity: Severity.Error, message: cause });
    }
  }
  return findings;
};

export default {
  meta: {
    description: "Shows the Elixir compiler's errors and warnings for a Mix project.",
    url: "https://hexdocs.pm/mix/Mix.Tasks.Compile.html",
    filetypes: ["elixir"],
  },
  command: "mix",
  args: ["compile", "--all-warnings"],
  stdin: false,
  stream: "both",
  root_markers: ["mix.exs"],
  require_cwd: true,
  executes_code: true,
  positions: { unit: "grapheme" },
  parser,
  scope: "project",
} satisfies BuiltinLinter;
