import { Severity, type Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { textlintProgram } from "../shared/textlint";

interface Message {
  ruleId: string;
  message: string;
  severity: number;
  loc: { start: { line: number; column: number }; end: { line: number; column: number } };
  fix?: { range: [number, number]; text: string };
}

function toFinding({ ruleId: code, message, severity, loc: { start, end }, fix }: Message, file: string): Finding {
  // A rule that gives no end gets one character.
  const hasEnd = end.line > start.line || end.column > start.column + 1;
  const ends = hasEnd ? { end_line: end.line, end_column: end.column } : {};
  const fixes =
    fix === undefined
      ? []
      : [{ safe: true, edits: [{ offset: fix.range[0], end_offset: fix.range[1], replacement: fix.text }] }];
  return { file, line: start.line, column: start.column, ...ends, code, message, severity, fixes };
}

export default {
  meta: {
    description: "Checks prose against a project's rules.",
    url: "https://textlint.org/",
    install: "npm install -g textlint",
    filetypes: ["markdown", "text"],
  },
  ...textlintProgram,
  args: ["--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  positions: { unit: "utf16" },
  severities: { 1: Severity.Warn, 2: Severity.Error, 3: Severity.Info },
  parser: fromJson((report: { filePath: string; messages: Message[] }[]) =>
    report.flatMap(({ filePath, messages }) => collect(messages, (message) => toFinding(message, filePath))),
  ),
  auto: { commands: ["textlint"], configs: [".textlintrc", ".textlintrc.*"], flags: { files: ["-c", "--config"] } },
} satisfies BuiltinLinter;
