import type { BuiltinLinter } from "../../model/linter";
import type { Finding, FixEdit } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import formatter from "../formatters/rumdl";
import { sameProgramAs } from "../shared/same-program";

interface Warning {
  line: number;
  column: number;
  rule: string;
  severity: string;
  message: string;
  fix?: { range: { start: number; end: number }; replacement: string };
}

function findingOf({ line, column, rule, severity, message, fix }: Warning): Finding {
  const finding = { line, column, code: rule, severity, message };
  if (fix === undefined) return finding;
  const { range, replacement } = fix;
  const edit: FixEdit = { offset: range.start, end_offset: range.end, positions: { unit: "byte" }, replacement };
  return { ...finding, fixes: [{ safe: true, edits: [edit] }] };
}

export default {
  meta: {
    description: "Checks the style of Markdown, with native versions of markdownlint rules.",
    url: "https://github.com/rvben/rumdl",
    install: "npm install -g rumdl",
    filetypes: ["markdown"],
  },
  ...sameProgramAs(formatter),
  args: ["check", "--stdin-filename", "$FILENAME", "--output", "json", "-"],
  // A format in the config would outrank `--output`.
  env: { RUMDL_OUTPUT_FORMAT: "json" },
  // Versions differ in where they report on standard input.
  stream: "both",
  positions: { unit: "codepoint", line_breaks: [], bom: "counted" },
  parser: fromJson((warnings: Warning[]) => collect(warnings, findingOf)),
  fix: formatter,
  auto: {
    job: "lint",
    commands: ["rumdl check"],
    hooks: ["rumdl"],
    configs: [".rumdl.toml", "rumdl.toml", { file: "pyproject.toml", key: "tool.rumdl" }],
  },
} satisfies BuiltinLinter;
