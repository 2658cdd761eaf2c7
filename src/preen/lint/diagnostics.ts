import { pace } from "../process/task";
import type { Span } from "../text/edit";
import { truthy } from "../util/lua";
import type { Linter } from "../model/linter";
import { Severity, type Entry, type Finding } from "../model/finding";
import type { Report } from "./inspect";
import { findingSpan, visibleSpan, type LintedText } from "./place";
import { severityOf } from "./severity";

/** A diagnostic, placed in the linted text, with the finding that it was made from. */
export interface Result {
  diagnostic: vim.Diagnostic;
  finding?: Finding;
}

export function spanOf({ lnum = 0, col = 0, end_lnum: endRow, end_col: endCol }: Partial<vim.Diagnostic>): Span {
  return { row: lnum, col, endRow: endRow ?? lnum, endCol: endCol ?? col };
}

export function moveTo(diagnostic: vim.Diagnostic, span: Span): vim.Diagnostic {
  diagnostic.lnum = span.row;
  diagnostic.col = span.col;
  diagnostic.end_lnum = span.endRow;
  diagnostic.end_col = span.endCol;
  return diagnostic;
}

function ruleUrl({ url, code }: Finding, { rule_url: template }: Linter): string | undefined {
  if (url !== undefined || code === undefined || template === undefined) return url;
  return string.gsub(template, "%%s", () => tostring(code))[0];
}

function isDiagnostic(entry: Entry): entry is vim.Diagnostic {
  return (entry as Partial<vim.Diagnostic>).lnum !== undefined;
}

/** One entry of a parser's list as a diagnostic within the text. */
export function toResult(entry: Entry, name: string, linter: Linter, text: LintedText): Result {
  const source = linter.source ?? name;
  if (isDiagnostic(entry)) {
    const copy = { source, severity: linter.severity ?? Severity.Error, ...entry };
    return { diagnostic: moveTo(copy, visibleSpan(text.lines, spanOf(entry))) };
  }
  const { row, col, endRow, endCol } = findingSpan(text, entry);
  const { code } = entry;
  const url = ruleUrl(entry, linter);
  const diagnostic = {
    lnum: row,
    col,
    end_lnum: endRow,
    end_col: endCol,
    severity: severityOf(entry, linter),
    message: tostring(entry.message),
    source,
    code,
    // `lsp` is where other plugins look for a rule's link.
    user_data: url === undefined ? undefined : { url, lsp: { code, codeDescription: { href: url } } },
  };
  return { diagnostic: entry.extra === undefined ? diagnostic : { ...diagnostic, ...entry.extra }, finding: entry };
}

function formatMessage(format: string, { message, code, source }: vim.Diagnostic): string {
  return string.gsub(format, "#{([mcs])}", { m: message, c: tostring(code ?? ""), s: source ?? "" })[0];
}

/** A report's findings as diagnostics, after the user's filter, message format and hook. */
export function toResults({ entries, text }: Report, name: string, linter: Linter): Result[] {
  const { filter, postprocess, message_format: format } = linter;
  const results: Result[] = [];
  let count = 0;
  for (const entry of entries) {
    pace();
    const result = toResult(entry, name, linter, text);
    if (filter !== undefined && !truthy(filter(result.diagnostic))) continue;
    if (format !== undefined) result.diagnostic.message = formatMessage(format, result.diagnostic);
    const replacement = postprocess?.(result.diagnostic);
    if (typeof replacement === "object") result.diagnostic = replacement;
    results[count++] = result;
  }
  return results;
}
