import type { Linter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { ESLINT_SUPPRESSION } from "./eslint";

function takeSuffixes(finding: Finding): Finding {
  const [text, warnings] = string.gsub(finding.message, " %(warning%)$", "");
  const [message, rule] = string.match(text, "^(.-) %(([^%s()]+)%)$");
  const severity = warnings > 0 ? Severity.Warn : Severity.Error;
  // A syntax error belongs to no rule.
  return { ...finding, message: message ?? text, code: rule === "null" ? undefined : rule, severity };
}

/** What the linters built on standard-engine share. */
export const standardFamily = {
  positions: { unit: "utf16", line_breaks: ["\r", "\u2028", "\u2029"], bom: "skipped" },
  suppress: ESLINT_SUPPRESSION,
  parser: fromPattern("^%s+(.-):(%d+):(%d+): (.+)$", ["file", "line", "column", "message"], takeSuffixes),
} satisfies Linter;
