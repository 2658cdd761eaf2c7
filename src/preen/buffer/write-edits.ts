import type { Edit } from "../text/edit";

/** Neovim copies the whole line for each edit, and keeps the copy for undo. */
const LONG_LINE = 4000;
const EDITS_PER_PIECE = 8;

/** The text ahead lies `shift` rows further down than it did, and on the old `row` also `col` bytes to the left. */
interface Cut {
  row: number;
  col: number;
  shift: number;
}

const UNCUT: Cut = { row: 0, col: 0, shift: 0 };

function locate(cut: Cut, row: number, col: number): LuaMultiReturn<[number, number]> {
  return $multi(row + cut.shift, row === cut.row ? col - cut.col : col);
}

function write(buf: number, row: number, col: number, endRow: number, endCol: number, lines: string[]): void {
  const onlyAddsOrRemovesLines =
    col === 0 && endCol === 0 && lines[lines.length - 1] === "" && (row === endRow || lines.length === 1);
  // In 0.10 a text edit also takes the line marks off the line that it ends on.
  if (onlyAddsOrRemovesLines) vim.api.nvim_buf_set_lines(buf, row, endRow, true, lines.slice(0, -1));
  else vim.api.nvim_buf_set_text(buf, row, col, endRow, endCol, lines);
}

/** Goes from the last edit to the first, so that the positions hold. Returns how many rows were added. */
function writeBackwards(buf: number, edits: Edit[], first: number, end: number, cut: Cut): number {
  let added = 0;
  for (const index of $range(end - 1, first, -1)) {
    const edit = edits[index];
    if (edit === undefined) break;
    const [row, col] = locate(cut, edit.row, edit.col);
    const [endRow, endCol] = locate(cut, edit.endRow, edit.endCol);
    write(buf, row, col, endRow, endCol, edit.lines);
    added += edit.lines.length - 1 - (endRow - row);
  }
  return added;
}

/** Removing a line costs Neovim more for each line above it, so many lines are joined fastest from the top. */
function writeForwards(buf: number, edits: Edit[], end: number): void {
  let cut = UNCUT;
  for (const index of $range(0, end - 1)) {
    const edit = edits[index];
    if (edit === undefined) break;
    const { lines } = edit;
    const [row, col] = locate(cut, edit.row, edit.col);
    const [endRow, endCol] = locate(cut, edit.endRow, edit.endCol);
    write(buf, row, col, endRow, endCol, lines);
    const newEndCol = (lines[lines.length - 1] ?? "").length + (lines.length === 1 ? col : 0);
    cut = { row: edit.endRow, col: edit.endCol - newEndCol, shift: row + lines.length - 1 - edit.endRow };
  }
}

/** Breaks the line at the middle edit until both halves are done, so that a long line costs n log n and not n². */
function writeInHalves(buf: number, edits: Edit[], first: number, end: number, cut: Cut): number {
  const middle = math.floor((first + end) / 2);
  const edit = edits[middle];
  if (edit === undefined || end - first <= EDITS_PER_PIECE) return writeBackwards(buf, edits, first, end, cut);
  const [row, col] = locate(cut, edit.row, edit.col);
  vim.api.nvim_buf_set_text(buf, row, col, row, col, ["", ""]);
  const addedAfter = writeInHalves(buf, edits, middle, end, { row: edit.row, col: edit.col, shift: cut.shift + 1 });
  const addedBefore = writeInHalves(buf, edits, first, middle, cut);
  vim.api.nvim_buf_set_text(buf, row + addedBefore, -1, row + addedBefore + 1, 0, [""]);
  return addedBefore + addedAfter;
}

/** As a text edit, adding or removing the last lines would take the line marks off the line above them. */
function changesOnlyLastLines({ row, col, endRow, endCol, lines }: Edit, before: string[]): boolean {
  const startsAtLineEnd = col === (before[row] ?? "").length && lines[0] === "";
  const reachesEnd = endRow === before.length - 1 && endCol === (before[endRow] ?? "").length;
  return startsAtLineEnd && reachesEnd && (row === endRow || lines.length === 1);
}

export function hasLongLine(lines: string[], row: number, count: number): boolean {
  for (const index of $range(row, row + count - 1)) if ((lines[index] ?? "").length > LONG_LINE) return true;
  return false;
}

export interface Terrain {
  hasLongLines: boolean;
  /** Going forwards, one edit could push an extmark into the next, which would delete it. */
  hasExtmarks: boolean;
}

export function writeEdits(buf: number, before: string[], edits: Edit[], terrain: Terrain): void {
  let end = edits.length;
  const last = edits[end - 1];
  if (last !== undefined && changesOnlyLastLines(last, before)) {
    vim.api.nvim_buf_set_lines(buf, last.row + 1, -1, true, last.lines.slice(1));
    end--;
  }
  if (!terrain.hasLongLines) writeBackwards(buf, edits, 0, end, UNCUT);
  else if (terrain.hasExtmarks || end > EDITS_PER_PIECE) writeInHalves(buf, edits, 0, end, UNCUT);
  else writeForwards(buf, edits, end);
}
