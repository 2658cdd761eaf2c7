import type { Hunk } from "./edit";
import { diffLines } from "./line-diff";
import { reindents, withOldIndents } from "./old-indents";
import { respacer } from "./respace";
import { changeUnits, textOf, type ChangeUnit } from "./units";

/** The first and last row of a run of lines, counted from 0. */
export type Rows = [number, number];

interface Unit extends ChangeUnit {
  chosen: boolean;
  /** Words and whole lines, by how many more of each the unit has after the change. */
  gains: Record<string, number>;
}

function rowSet(ranges: readonly Rows[], lineCount: number): LuaSet<number> {
  const rows = new LuaSet<number>();
  for (const [first, last] of ranges) for (const row of $range(first, math.min(last, lineCount - 1))) rows.add(row);
  return rows;
}

function liesWithin({ oldRow, oldCount }: Hunk, rows: LuaSet<number>, lineCount: number): boolean {
  // New lines belong to the range if they go between two of its lines, or at an end of the file that it reaches.
  if (oldCount === 0) return rows.has(math.max(oldRow - 1, 0)) && rows.has(math.min(oldRow, lineCount - 1));
  for (const row of $range(oldRow, oldRow + oldCount - 1)) if (!rows.has(row)) return false;
  return true;
}

/** A closing bracket on a new line of its own comes with the lines that opened it. */
function isChosen({ parts }: ChangeUnit, rows: LuaSet<number>, lineCount: number): boolean {
  const borders = ({ oldRow, oldCount }: Hunk) => oldCount === 0 && (rows.has(oldRow - 1) || rows.has(oldRow));
  const isWithin = (part: Hunk) => liesWithin(part, rows, lineCount);
  return parts.some((part) => isWithin(part)) && parts.every((part) => isWithin(part) || borders(part));
}

/** What is left of a text when all that merely lays it out is gone. */
function substance(text: string): string {
  return string.gsub(text, "[%s()%[%]{},;'\"]+", "")[0];
}

function gainsOf(unit: Hunk, before: readonly string[], after: readonly string[]): Record<string, number> {
  const gains: Record<string, number> = {};
  const tally = (text: string, step: number) => {
    for (const [word] of string.gmatch(text, "[^%s%p]+")) gains[word ?? ""] = (gains[word ?? ""] ?? 0) + step;
    for (const [line] of string.gmatch(text, "[^\n]+")) {
      const key = `\n${substance(line ?? "")}`;
      if (key !== "\n") gains[key] = (gains[key] ?? 0) + step;
    }
  };
  const [old, updated] = [textOf(before, unit.oldRow, unit.oldCount), textOf(after, unit.newRow, unit.newCount)];
  if (substance(old) === substance(updated)) return gains;
  tally(old, -1);
  tally(updated, 1);
  return gains;
}

/** Half of a move would lose or double a line, so a unit that trades text with one left out is left out too. */
function dropHalfMoves(units: Unit[]): void {
  const [gained, lost] = [new LuaSet<string>(), new LuaSet<string>()];
  const leaveOut = (unit: Unit) => {
    unit.chosen = false;
    for (const [item, gain] of pairs(unit.gains)) if (gain !== 0) (gain > 0 ? gained : lost).add(item);
  };
  const trades = (unit: Unit) => {
    for (const [item, gain] of pairs(unit.gains)) if (gain !== 0 && (gain > 0 ? lost : gained).has(item)) return true;
    return false;
  };
  for (const unit of units) if (!unit.chosen) leaveOut(unit);
  for (let settled = false; !settled;) {
    settled = true;
    for (const unit of units) {
      if (!unit.chosen || !trades(unit)) continue;
      leaveOut(unit);
      settled = false;
    }
  }
}

/**
 * `before` with only those changes towards `after` that lie within the given rows. Of a change that reaches beyond
 * them, only the spacing within lines is taken. Where indentation has meaning and lines outside the rows keep theirs,
 * the changed lines keep theirs too.
 */
export function restrictToRows(
  before: readonly string[],
  after: readonly string[],
  ranges: readonly Rows[],
  indentMatters: boolean,
): string[] {
  const rows = rowSet(ranges, before.length);
  const units = changeUnits(before, after).map((unit) => ({
    ...unit,
    chosen: isChosen(unit, rows, before.length),
    gains: gainsOf(unit, before, after),
  }));
  dropHalfMoves(units);
  const keepIndent = indentMatters && units.some((unit) => !unit.chosen && reindents(unit, before, after));
  const formatted = keepIndent ? withOldIndents(units, before, after) : after;

  const result: string[] = [];
  let row = 0;
  for (const unit of units) {
    while (row < unit.oldRow) result.push(before[row++] ?? "");
    const updated = formatted.slice(unit.newRow, unit.newRow + unit.newCount);
    if (unit.chosen) {
      vim.list_extend(result, updated);
      row += unit.oldCount;
    }
    let respace: ReturnType<typeof respacer> | undefined;
    for (; row < unit.oldRow + unit.oldCount; row++) {
      const line = before[row] ?? "";
      result.push(rows.has(row) ? (respace ??= respacer(updated))(line) : line);
    }
  }
  while (row < before.length) result.push(before[row++] ?? "");
  return result.length === 0 ? [""] : result;
}

/** Where runs of lines are after a change. */
export function carryRows(before: readonly string[], after: readonly string[], ranges: readonly Rows[]): Rows[] {
  const units = changeUnits(before, after);
  const carry = (row: number, toEnd: boolean) => {
    let shift = 0;
    for (const { oldRow, oldCount, newRow, newCount } of units) {
      if (row < oldRow) break;
      if (row < oldRow + oldCount) return toEnd ? newRow + newCount - 1 : newRow;
      shift = newRow + newCount - oldRow - oldCount;
    }
    return row + shift;
  };
  return ranges
    .map(([first, last]): Rows => [carry(first, false), carry(last, true)])
    .filter(([first, last]) => first <= last);
}

/** The runs of lines in `current` that `original` does not have. */
export function changedRows(original: string[], current: string[]): Rows[] {
  return diffLines(original, current)
    .filter(({ newCount }) => newCount > 0)
    .map(({ newRow, newCount }) => [newRow, newRow + newCount - 1]);
}
