import { byteOffset, columnCount, type ColumnUnit } from "../text/columns";
import type { Edit } from "../text/edit";
import { applyFileEdits, replacementLines } from "../text/file-edits";

const UNITS: Record<vim.lsp.Encoding, ColumnUnit> = { "utf-8": "byte", "utf-16": "utf16", "utf-32": "codepoint" };

export function toLspPosition(
  lines: readonly string[],
  row: number,
  col: number,
  encoding: vim.lsp.Encoding,
): vim.lsp.Position {
  return { line: row, character: columnCount(lines[row] ?? "", col, UNITS[encoding]) };
}

/** The row and byte column. A position past the last line is at the start of the row after it. */
export function fromLspPosition(
  lines: readonly string[],
  { line, character }: vim.lsp.Position,
  encoding: vim.lsp.Encoding,
): [number, number] {
  return line >= lines.length ? [lines.length, 0] : [line, byteOffset(lines[line] ?? "", character, UNITS[encoding])];
}

/** The lines with a server's edits applied. Throws if they overlap, since any guess could lose text. */
export function applyLspEdits(
  lines: string[],
  textEdits: readonly vim.lsp.TextEdit[],
  encoding: vim.lsp.Encoding,
  endsInNewline = true,
): string[] {
  if (textEdits.length === 0) return lines;
  const edits = textEdits.map(({ range, newText }): Edit => {
    const [row, col] = fromLspPosition(lines, range.start, encoding);
    const [endRow, endCol] = fromLspPosition(lines, range.end, encoding);
    return { row, col, endRow, endCol, lines: replacementLines(newText) };
  });
  const result = applyFileEdits(lines, edits);
  if (result === undefined) throw "the server sent edits that overlap";
  // A server that saw no final newline adds one, which ends the last line and starts no other.
  const suppliedNewline =
    !endsInNewline && lines[lines.length - 1] !== "" && edits.every(({ endRow }) => endRow < lines.length);
  if (suppliedNewline && result.length > 1 && result[result.length - 1] === "") result.pop();
  return result;
}
