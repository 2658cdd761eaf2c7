import type { Finding } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";

export function takeTrailingCode(finding: Finding): Finding {
  const [message, code] = string.match(finding.message, "^(.-)%s+%[([%w%-+_.,=/]+)%]$");
  return code === undefined || message === undefined ? finding : { ...finding, message, code };
}

/** `file:line:column: severity: message [code]`, where the column and the code are optional. */
export const gccParser = fromPatterns([
  {
    pattern: "^(.-):(%d+):(%d+): (%a[%a ]*): (.+)$",
    groups: ["file", "line", "column", "severity", "message"],
    refine: takeTrailingCode,
  },
  {
    pattern: "^(.-):(%d+): (%a[%a ]*): (.+)$",
    groups: ["file", "line", "severity", "message"],
    refine: takeTrailingCode,
  },
]);
