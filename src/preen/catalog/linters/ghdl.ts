import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks VHDL's syntax and meaning with GHDL.",
    url: "https://github.com/ghdl/ghdl",
    filetypes: ["vhdl"],
  },
  command: "ghdl",
  args: ["-s", "--std=08", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: { tab_width: 8 },
  severity: Severity.Error,
  // Older versions give errors no label.
  parser: fromPattern(
    "^(.-):(%d+):(%d+):(%a*):? (.+)$",
    ["file", "line", "column", "severity", "message"],
    (finding) => {
      const [message = finding.message, code] = string.match(finding.message, "^(.-) %[%-W([%w-]+)%]$");
      return { ...finding, message, code };
    },
  ),
} satisfies BuiltinLinter;
