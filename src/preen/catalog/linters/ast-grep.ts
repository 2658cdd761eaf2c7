import type { Finding, Fix } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { sameProgramAs } from "../shared/same-program";
import formatter from "../formatters/ast-grep";
import { ignoreFile } from "../shared/ignore-lists";

interface Point {
  line: number;
  column: number;
}

interface Match {
  file: string;
  range: { start: Point; end: Point };
  ruleId: string;
  severity: string;
  message: string;
  replacement?: string;
  replacementOffsets?: { start: number; end: number };
}

function fixesOf({ replacement, replacementOffsets: offsets }: Match): Fix[] {
  if (replacement === undefined || offsets === undefined) return [];
  const edit = { offset: offsets.start, end_offset: offsets.end, positions: { unit: "byte" as const }, replacement };
  return [{ safe: true, edits: [edit] }];
}

function toFinding(match: Match): Finding {
  const {
    file,
    range: { start, end },
    ruleId: code,
    severity,
    message,
  } = match;
  const place = { line: start.line, column: start.column, end_line: end.line, end_column: end.column };
  return { ...place, file, code, severity, message: message === "" ? code : message, fixes: fixesOf(match) };
}

export default {
  meta: {
    description: "Checks code against the project's ast-grep rules.",
    url: "https://ast-grep.github.io/",
    install: "npm install -g @ast-grep/cli",
    filetypes: ["*"],
  },
  ...sameProgramAs(formatter),
  // Standard input would take a single rule, and no rule's `files`.
  args: ["scan", "--json=compact", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  ignore_lists: [ignoreFile(".ignore", "--no-ignore")],
  positions: { unit: "codepoint", base: 0, line_base: 0 },
  parser: fromJson((report: Match[]) => collect(report, toFinding)),
} satisfies BuiltinLinter;
