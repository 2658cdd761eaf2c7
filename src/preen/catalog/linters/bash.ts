import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

const nameToken = namedBy("unexpected token `(.+)'$");

function refine(finding: Finding): Finding | undefined {
  // After an error, Bash quotes the line in a message of its own.
  if (vim.startswith(finding.message, "`")) return undefined;
  const [warning] = string.match(finding.message, "^warning: (.+)$");
  return warning === undefined ? nameToken(finding, "") : { ...finding, message: warning, severity: Severity.Warn };
}

export default {
  meta: {
    description: "Checks a script's syntax with Bash, without running it.",
    url: "https://www.gnu.org/software/bash/",
    filetypes: ["sh", "bash"],
  },
  command: "bash",
  args: ["-n", "-s"],
  // The parser reads English.
  env: { LANGUAGE: "C" },
  stream: "stderr",
  executes_code: false,
  exit_codes: [0, 1, 2],
  positions: {},
  severity: Severity.Error,
  parser: fromPattern("^.-: line (%d+): (.+)$", ["line", "message"], refine),
} satisfies BuiltinLinter;
