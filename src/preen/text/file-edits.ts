// Edits as tools and servers give them: in any order, and about a file, whose last line ends in a newline.
import { applyEdits } from "./apply-edits";
import type { Edit, Span } from "./edit";
import { splitText } from "./lines";

export function replacementLines(text: string): string[] {
  return splitText(string.gsub(text, "\r\n", "\n")[0]);
}

/** The lines, and the empty row after the final newline, which edits may reach. */
export function asFile(lines: readonly string[]): string[] {
  const file = vim.list_extend([], lines);
  file.push("");
  return file;
}

/** Whether `a` ends before `b` starts, with something between them. */
export function isBefore(a: Span, b: Span): boolean {
  return a.endRow < b.row || (a.endRow === b.row && a.endCol < b.col);
}

function isInsertion({ row, col, endRow, endCol }: Span): boolean {
  return row === endRow && col === endCol;
}

/** The edits in the order of the text, or nothing if they overlap. Insertions at one place keep their order. */
export function inFileOrder(given: readonly Edit[]): Edit[] | undefined {
  const edits = given.map((edit, order) => ({ ...edit, order }));
  table.sort(edits, (a, b) => {
    if (a.row !== b.row) return a.row < b.row;
    if (a.col !== b.col) return a.col < b.col;
    return isInsertion(a) === isInsertion(b) ? a.order < b.order : isInsertion(a);
  });
  let [row, col] = [0, 0];
  for (const edit of edits) {
    if (isBefore(edit, edit) || edit.row < row || (edit.row === row && edit.col < col)) return undefined;
    [row, col] = [edit.endRow, edit.endCol];
  }
  return edits;
}

/** The lines with the edits applied, or nothing if edits overlap. */
export function applyFileEdits(lines: readonly string[], given: readonly Edit[]): string[] | undefined {
  const edits = inFileOrder(given);
  if (edits === undefined) return undefined;
  const result = applyEdits(asFile(lines), edits);
  if (result.length > 1 && result[result.length - 1] === "") result.pop();
  return result;
}
