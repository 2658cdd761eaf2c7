import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Match {
  message: string;
  offset: number;
  length: number;
  replacements?: { value: string }[];
  rule: { id: string; urls?: { value: string }[] };
}

const MAX_SUGGESTIONS = 5;

function toFinding({ message, offset, length, replacements = [], rule }: Match): Finding {
  const place = { offset, end_offset: offset + length };
  const fixes = replacements
    .slice(0, MAX_SUGGESTIONS)
    .map(({ value }) => ({ title: `Change to "${value}"`, safe: false, edits: [{ ...place, replacement: value }] }));
  return { ...place, code: rule.id, url: rule.urls?.[0]?.value, message, fixes };
}

export default {
  meta: {
    description: "Checks grammar, style and spelling in many languages.",
    url: "https://languagetool.org/",
    filetypes: ["text", "markdown"],
  },
  command: "languagetool",
  args: ["--autoDetect", "--json", "$FILENAME"],
  stdin: false,
  executes_code: false,
  positions: { unit: "utf16", bom: "counted" },
  severity: Severity.Info,
  parser: fromJson((report: { matches: Match[] }) => collect(report.matches, toFinding)),
} satisfies BuiltinLinter;
