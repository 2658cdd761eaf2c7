import { columnCount } from "../text/columns";

export interface FileFinding {
  file: string;
  linter: string;
  diagnostic: vim.Diagnostic;
  /** In characters, from 1, for reports that do not count bytes. */
  column: number;
  /** The line, and the column after the last character, counted in the same way. */
  end: [number, number];
}

/** `lines` is the text that the diagnostic is placed in. */
export function toFileFinding(
  file: string,
  linter: string,
  diagnostic: vim.Diagnostic,
  lines: readonly string[],
): FileFinding {
  const { lnum, col, end_lnum: endRow = lnum, end_col: endCol = col } = diagnostic;
  const columnAt = (row: number, byte: number) => columnCount(lines[row] ?? "", byte, "codepoint") + 1;
  return { file, linter, diagnostic, column: columnAt(lnum, col), end: [endRow + 1, columnAt(endRow, endCol)] };
}

export function sortFindings(findings: FileFinding[]): FileFinding[] {
  table.sort(findings, ({ file, diagnostic: a }, { file: other, diagnostic: b }) => {
    if (file !== other) return file < other;
    if (a.lnum !== b.lnum) return a.lnum < b.lnum;
    return a.col === b.col ? a.message < b.message : a.col < b.col;
  });
  return findings;
}

/** The message on one line, with the rule's code. */
export function findingText({ message, code }: vim.Diagnostic): string {
  return string.gsub(message, "%s*\n%s*", " ")[0] + (code === undefined ? "" : ` [${code}]`);
}
