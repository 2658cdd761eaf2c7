import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern, outputLines } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { afterJoining } from "../shared/wrapped-lines";

const readErrors = afterJoining(
  "(, line %d+):\n",
  "%1: ",
  fromPattern('^%a*Error in file "?(.-)"?, line (%d+): (.+)$', ["file", "line", "message"], (finding) => ({
    ...finding,
    severity: Severity.Error,
  })),
);

/** The file, and for a rule the line, that a heading's lints are about. */
function subjectOf(heading: string): Partial<Finding> | undefined {
  const [line, file] = string.match(heading, "^Lints for rule .- %(line (%d+), (.+)%):$");
  if (file !== undefined) return { file, line: tonumber(line) };
  const [snakefile] = string.match(heading, "^Lints for snakefile (.+):$");
  return snakefile === undefined ? undefined : { file: snakefile };
}

function lintsIn(output: string): Finding[] {
  const findings: Finding[] = [];
  let subject: Partial<Finding> | undefined;
  for (const text of outputLines(output)) {
    subject = subjectOf(text) ?? subject;
    const [message] = string.match(text, "^%s+%* (.+):$");
    if (message === undefined || subject === undefined) continue;
    const line = tonumber(string.match(message, " in line (%d+)$")[0]) ?? subject.line;
    findings.push({ file: subject.file, line, text: string.match(message, '^Absolute path (".-")')[0], message });
  }
  return findings;
}

export default {
  meta: {
    description: "Checks a Snakemake workflow for what would make it hard to reproduce.",
    url: "https://snakemake.github.io/",
    install: "pipx install snakemake",
    filetypes: ["snakemake"],
  },
  command: "snakemake",
  args: ["--lint", "text", "--snakefile", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  // A workflow is a Python program.
  executes_code: true,
  positions: {},
  parser: (output) => [...lintsIn(output), ...(readErrors(output) ?? [])],
} satisfies BuiltinLinter;
