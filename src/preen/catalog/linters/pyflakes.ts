import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

const readLines = fromPattern("^(%S-):(%d+):(%d*):? (.+)$", ["file", "line", "column", "message"], (finding) =>
  vim.startswith(finding.message, "undefined name") ? { ...finding, severity: Severity.Error } : finding,
);

/** Only a syntax error is followed by its line and a caret. */
function quotesSource(output: string): boolean {
  return matches(output, "\n%s*%^%s*$");
}

function asSyntaxError(finding: Finding): Finding {
  return { ...finding, severity: Severity.Error, positions: { unit: "codepoint" } };
}

export default {
  meta: {
    description: "Finds unused and undefined names in Python.",
    url: "https://github.com/PyCQA/pyflakes",
    install: "pipx install pyflakes",
    filetypes: ["python"],
  },
  command: "pyflakes",
  // A syntax error goes to standard error.
  stream: "both",
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: { unit: "byte", line_breaks: ["\r"] },
  parser: (output) => readLines(output)?.map((finding) => (quotesSource(output) ? asSyntaxError(finding) : finding)),
  auto: { job: "lint", order: 3, commands: ["pyflakes"] },
} satisfies BuiltinLinter;
