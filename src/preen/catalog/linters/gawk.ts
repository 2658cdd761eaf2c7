import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { withinRepository } from "../shared/own-folder";

/** A syntax error is the line of the program, then a caret with the message. */
function refine(finding: Finding): Finding | undefined {
  const [padding, error] = string.match(finding.message, "^(%s*)%^ (.+)$");
  if (padding !== undefined && error !== undefined)
    return { ...finding, column: padding.length, severity: Severity.Error, message: error };
  const [severity, message] = string.match(finding.message, "^(%l+): (.+)$");
  const isReport = severity === "warning" || severity === "error" || severity === "fatal";
  return isReport && message !== undefined ? { ...finding, severity, message } : undefined;
}

export default {
  meta: {
    description: "Checks an awk program with GNU awk, without running it.",
    url: "https://www.gnu.org/software/gawk/",
    filetypes: ["awk"],
  },
  command: "gawk",
  // `-L` alone runs the program. With `-o`, gawk only parses it and prints it to that file.
  args: ["-f-", "-L", "-o/dev/null"],
  // The parser reads English.
  env: { LANGUAGE: "C" },
  stream: "stderr",
  cwd: withinRepository,
  // `@load` starts a native extension while parsing.
  executes_code: true,
  positions: { base: 0, bom: "counted" },
  parser: fromPatterns([
    { pattern: "^%S-awk: (.-):(%d+): (.+)$", groups: ["file", "line", "message"], refine },
    { pattern: "^%S-awk: (warning): (.+)$", groups: ["severity", "message"] },
  ]),
} satisfies BuiltinLinter;
