import type { Finding, Fix, Place } from "../../model/finding";
import type { Linter } from "../../model/linter";
import { fromJsonLines } from "../../parsers/json";
import { exists } from "../../util/files";
import { absolutePath, foldersUpFrom, isAbsolute } from "../../util/paths";
import { withoutRepeats } from "./repeats";

interface Span {
  file_name: string;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label?: string;
  suggested_replacement?: string;
  suggestion_applicability?: string;
  expansion?: { span: Span };
}
interface Message {
  message: string;
  level: string;
  code?: { code: string };
  spans: Span[];
  children: Message[];
}
interface Event {
  reason: string;
  manifest_path?: string;
  message?: Message;
}

function placeOf(span: Span): Place {
  return { line: span.line_start, column: span.column_start, end_line: span.line_end, end_column: span.column_end };
}

/** A problem inside a library's macro belongs where the macro was called. */
function inOwnCode(span: Span): Span {
  const foreign = isAbsolute(span.file_name) || vim.startswith(span.file_name, "<");
  return foreign && span.expansion !== undefined ? inOwnCode(span.expansion.span) : span;
}

/** Names start at the workspace's root, which is the package's folder or one above it. */
function pathOf(name: string, manifest: string | undefined): string {
  const folders = manifest === undefined ? [] : foldersUpFrom(vim.fs.dirname(manifest));
  return folders.map((folder) => absolutePath(name, folder)).find((path) => exists(path)) ?? name;
}

function fixOf({ message, spans }: Message, file: string): Fix[] {
  const starts = new LuaSet<string>();
  for (const span of spans) {
    const start = `${span.line_start}:${span.column_start}`;
    // Spans that share a start are alternatives, which the report does not keep apart.
    if (span.suggested_replacement === undefined || span.file_name !== file || starts.has(start)) return [];
    starts.add(start);
  }
  const edits = spans.map((span) => ({ ...placeOf(span), replacement: span.suggested_replacement ?? "" }));
  const safe = spans.every((span) => span.suggestion_applicability === "MachineApplicable");
  return edits.length === 0 ? [] : [{ title: message, safe, edits }];
}

function read({ reason, manifest_path: manifest, message: report }: Event): Finding[] {
  const primary = reason === "compiler-message" ? report?.spans.find((span) => span.is_primary) : undefined;
  if (report === undefined || primary === undefined) return [];
  const span = inOwnCode(primary);
  const code = report.code?.code;
  const [lint] = string.match(code ?? "", "^clippy::(.+)$");
  return [
    {
      ...placeOf(span),
      file: pathOf(span.file_name, manifest),
      severity: report.level,
      code,
      url: lint === undefined ? undefined : `https://rust-lang.github.io/rust-clippy/master/index.html#${lint}`,
      message: (primary.label ?? "") === "" ? report.message : `${report.message}: ${primary.label ?? ""}`,
      fixes: report.children.flatMap((child) => fixOf(child, span.file_name)),
    },
  ];
}

/** A Cargo command that compiles with `--message-format=json`. */
export const cargoCompiler = {
  command: "cargo",
  stdin: false,
  root_markers: ["Cargo.toml"],
  // Build scripts and procedural macros run.
  executes_code: true,
  exit_codes: [0, 101],
  positions: { unit: "codepoint" },
  // A file that belongs to several targets is compiled once for each.
  parser: withoutRepeats(fromJsonLines(read)),
} satisfies Linter;
