// Finds which old lines became which new ones, where their words and signs changed too.
import type { Hunk } from "./edit";
import { diffLines, forEachKept } from "./line-diff";

interface Tokens {
  texts: string[];
  rows: number[];
}

/** Words and signs, without the quotes and separators that formatters add and remove freely. */
function tokensOf(lines: readonly string[], firstRow: number, count: number): Tokens {
  const tokens: Tokens = { texts: [], rows: [] };
  for (let row = firstRow; row < firstRow + count; row++) {
    const [spaced] = string.gsub(string.lower(lines[row] ?? ""), "%p", " %0 ");
    for (const [token = ""] of string.gmatch(spaced, "[^%s'\",;]+")) {
      tokens.texts.push(token);
      tokens.rows.push(row);
    }
  }
  return tokens;
}

/** What lies on one side between two tokens that both sides have. */
interface Gap {
  /** The whole lines in it. */
  firstRow: number;
  endRow: number;
  /** Whether it has tokens at the end of the line before them, in them, and at the start of the line after. */
  filled: [boolean, boolean, boolean];
}

function gapOf({ rows }: Tokens, left: number, right: number, firstRow: number, count: number): Gap {
  const [leftRow, rightRow] = [rows[left] ?? firstRow - 1, rows[right] ?? firstRow + count];
  const filled: Gap["filled"] = [false, false, false];
  for (let index = left + 1; index < right; index++) {
    if (rows[index] === leftRow) filled[0] = true;
    else if (rows[index] === rightRow) filled[2] = true;
    else filled[1] = true;
  }
  return { firstRow: leftRow + 1, endRow: rightRow, filled };
}

/** Text that goes from one line and comes to another may be one thing, reworded. */
function isCrossed(old: Gap, updated: Gap): boolean {
  const hasMore = (side: Gap, other: Gap) => side.filled.some((filled, zone) => filled && other.filled[zone] !== true);
  return hasMore(old, updated) && hasMore(updated, old);
}

/** Cuts a hunk wherever both sides break the line between the same two tokens. */
export function splitReworded(hunk: Hunk, before: readonly string[], after: readonly string[]): Hunk[] {
  const [old, updated] = [tokensOf(before, hunk.oldRow, hunk.oldCount), tokensOf(after, hunk.newRow, hunk.newCount)];
  const units: Hunk[] = [];
  let { oldRow, newRow } = hunk;
  const cutAt = (oldEnd: number, newEnd: number) => {
    if (oldEnd === oldRow && newEnd === newRow) return;
    units.push({ oldRow, oldCount: oldEnd - oldRow, newRow, newCount: newEnd - newRow });
    [oldRow, newRow] = [oldEnd, newEnd];
  };
  let [oldLeft, newLeft] = [-1, -1];
  const visit = (oldRight: number, newRight: number) => {
    const from = gapOf(old, oldLeft, oldRight, hunk.oldRow, hunk.oldCount);
    const to = gapOf(updated, newLeft, newRight, hunk.newRow, hunk.newCount);
    [oldLeft, newLeft] = [oldRight, newRight];
    if (from.endRow < from.firstRow || to.endRow < to.firstRow || isCrossed(from, to)) return;
    cutAt(from.firstRow, to.firstRow);
    if (from.endRow - from.firstRow === to.endRow - to.firstRow)
      while (oldRow < from.endRow) cutAt(oldRow + 1, newRow + 1);
    cutAt(from.endRow, to.endRow);
  };
  forEachKept(diffLines(old.texts, updated.texts), old.texts.length, visit);
  visit(old.texts.length, updated.texts.length);
  cutAt(hunk.oldRow + hunk.oldCount, hunk.newRow + hunk.newCount);
  return units;
}
