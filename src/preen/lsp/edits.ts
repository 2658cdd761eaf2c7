import { byteOffset, columnCount, type ColumnUnit } from "../text/columns";
import { findBreak, splitAtBreaks, writtenSpan } from "../text/counted-lines";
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

const LONE_CR = ["\r"];

export function hasLoneCr(lines: readonly string[]): boolean {
  return lines.some((line) => findBreak(line, LONE_CR) !== undefined);
}

export function wholeRange(given: readonly string[], encoding: vim.lsp.Encoding): vim.lsp.Range {
  const lines = hasLoneCr(given) ? splitAtBreaks(given, LONE_CR).lines : given;
  const last = lines.length - 1;
  return { start: { line: 0, character: 0 }, end: toLspPosition(lines, last, (lines[last] ?? "").length, encoding) };
}

function toEdit(lines: readonly string[], { range, newText }: vim.lsp.TextEdit, encoding: vim.lsp.Encoding): Edit {
  const [row, col] = fromLspPosition(lines, range.start, encoding);
  const [endRow, endCol] = fromLspPosition(lines, range.end, encoding);
  return { row, col, endRow, endCol, lines: replacementLines(newText) };
}

/**
 * By the protocol a lone CR ends a line, but some servers, such as clangd, count only LF. That reading is taken
 * where the edits fit it and not the other: by changing only white space, or by naming places that exist.
 */
function editsAcrossLoneCr(
  lines: string[],
  textEdits: readonly vim.lsp.TextEdit[],
  encoding: vim.lsp.Encoding,
): Edit[] {
  const counted = splitAtBreaks(lines, LONE_CR);
  const byLf = textEdits.map((edit) => toEdit(lines, edit, encoding));
  const byProtocol = textEdits.map((given) => {
    const edit = toEdit(counted.lines, given, encoding);
    return { ...writtenSpan(counted, edit, [lines.length, 0]), lines: edit.lines };
  });
  const visible = (text: string[] | undefined) => string.gsub(table.concat(text ?? []), "%s+", "")[0];
  const fit = (edits: Edit[], within: string[]) => {
    const exists = ({ line, character }: vim.lsp.Position) =>
      character <= toLspPosition(within, line, math.huge, encoding).character;
    const keepsText = visible(applyFileEdits(lines, edits)) === visible(lines);
    return (textEdits.every(({ range }) => exists(range.start) && exists(range.end)) ? 2 : 0) + (keepsText ? 1 : 0);
  };
  return fit(byLf, lines) > fit(byProtocol, counted.lines) ? byLf : byProtocol;
}

/** The lines with a server's edits applied. Throws if they overlap, since any guess could lose text. */
export function applyLspEdits(
  lines: string[],
  textEdits: readonly vim.lsp.TextEdit[],
  encoding: vim.lsp.Encoding,
  endsInNewline = true,
): string[] {
  if (textEdits.length === 0) return lines;
  const edits = hasLoneCr(lines)
    ? editsAcrossLoneCr(lines, textEdits, encoding)
    : textEdits.map((edit) => toEdit(lines, edit, encoding));
  const result = applyFileEdits(lines, edits);
  if (result === undefined) throw "the server sent edits that overlap";
  // A server that saw no final newline adds one, which ends the last line and starts no other.
  const suppliedNewline =
    !endsInNewline && lines[lines.length - 1] !== "" && edits.every(({ endRow }) => endRow < lines.length);
  if (suppliedNewline && result.length > 1 && result[result.length - 1] === "") result.pop();
  return result;
}
