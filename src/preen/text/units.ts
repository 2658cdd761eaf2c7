import type { Hunk } from "./edit";
import { diffLines, forEachKept } from "./line-diff";
import { isBlank } from "./lines";
import { splitReworded } from "./reworded-lines";

/** A change that makes sense alone. */
export interface ChangeUnit extends Hunk {
  /** The runs of lines in it that differ. */
  parts: Hunk[];
}

/** A line without what formatters add and remove freely. */
function skeleton(line: string): string {
  return string.gsub(line, "[%s'\",;]+", "")[0];
}

/** Cuts a hunk wherever both sides have said the same so far, as after a split or joined line, and gives the rest. */
function subdivide(hunk: Hunk, before: string[], after: string[], units: Hunk[]): Hunk | undefined {
  const [oldEnd, newEnd] = [hunk.oldRow + hunk.oldCount, hunk.newRow + hunk.newCount];
  let [oldStart, newStart] = [hunk.oldRow, hunk.newRow];
  let [oldRow, newRow] = [oldStart, newStart];
  let [oldText, newText] = ["", ""];
  const cut = () => {
    units.push({ oldRow: oldStart, oldCount: oldRow - oldStart, newRow: newStart, newCount: newRow - newStart });
    [oldStart, newStart] = [oldRow, newRow];
  };
  while (oldRow < oldEnd || newRow < newEnd) {
    const isLevel = oldText === "" && newText === "" && oldRow < oldEnd && newRow < newEnd;
    if (isLevel && before[oldRow] === after[newRow]) {
      [oldRow, newRow] = [oldRow + 1, newRow + 1];
      cut();
      continue;
    }
    const takesNew = oldText !== "" || oldRow === oldEnd || (newText === "" && newRow < newEnd && after[newRow] === "");
    if (takesNew ? newRow === newEnd : oldRow === oldEnd) break;
    if (takesNew) newText += after[newRow++] ?? "";
    else oldText += before[oldRow++] ?? "";
    const shared = math.min(oldText.length, newText.length);
    if (string.sub(oldText, 1, shared) !== string.sub(newText, 1, shared)) break;
    [oldText, newText] = [string.sub(oldText, shared + 1), string.sub(newText, shared + 1)];
    if (oldText === "" && newText === "") cut();
  }
  if (oldStart === oldEnd && newStart === newEnd) return undefined;
  return { oldRow: oldStart, oldCount: oldEnd - oldStart, newRow: newStart, newCount: newEnd - newStart };
}

function rowsWithText(skeletons: readonly string[]): number[] {
  return skeletons.flatMap((line, row) => (line === "" ? [] : [row]));
}

function smallestUnits(before: readonly string[], after: readonly string[]): Hunk[] {
  const [oldSkeletons, newSkeletons] = [before.map((line) => skeleton(line)), after.map((line) => skeleton(line))];
  // Blank lines are all alike, and a diff that matched them would tear the lines between them from their partners.
  const [oldRows, newRows] = [rowsWithText(oldSkeletons), rowsWithText(newSkeletons)];
  const hunks = diffLines(
    oldRows.map((row) => oldSkeletons[row] ?? ""),
    newRows.map((row) => newSkeletons[row] ?? ""),
  );
  const units: Hunk[] = [];
  let [oldRow, newRow] = [0, 0];
  const cutUpTo = (oldEnd: number, newEnd: number) => {
    const gap = { oldRow, oldCount: oldEnd - oldRow, newRow, newCount: newEnd - newRow };
    const rest = gap.oldCount + gap.newCount > 0 ? subdivide(gap, oldSkeletons, newSkeletons, units) : undefined;
    if (rest !== undefined) vim.list_extend(units, splitReworded(rest, before, after));
    [oldRow, newRow] = [oldEnd, newEnd];
  };
  forEachKept(hunks, oldRows.length, (oldIndex, newIndex) => {
    cutUpTo(oldRows[oldIndex] ?? 0, newRows[newIndex] ?? 0);
    units.push({ oldRow: oldRow++, oldCount: 1, newRow: newRow++, newCount: 1 });
  });
  cutUpTo(before.length, after.length);
  return units.filter(
    (unit) => unit.oldCount !== 1 || unit.newCount !== 1 || before[unit.oldRow] !== after[unit.newRow],
  );
}

export function textOf(lines: readonly string[], row: number, count: number): string {
  return table.concat(lines as string[], "\n", row + 1, row + count);
}

function countOf(text: string, pattern: string): number {
  return string.gsub(text, pattern, "")[1];
}

export function openBrackets(text: string): number {
  return countOf(text, "[(%[{]") - countOf(text, "[)%]}]");
}

/** The first word or sign from a row on. */
function nextToken(lines: readonly string[], from: number): string {
  let row = from;
  while (row < lines.length && isBlank(lines[row] ?? "")) row++;
  const line = lines[row] ?? "";
  return string.match(line, "^[%s'\"]*([%w_]+)")[0] ?? string.match(line, "[^%s'\"]")[0] ?? "";
}

/** Whether a unit's last comma or semicolon comes or goes because something else now follows it. */
function leansOnNext(unit: Hunk, before: readonly string[], after: readonly string[]): boolean {
  const [oldEnd, newEnd] = [unit.oldRow + unit.oldCount, unit.newRow + unit.newCount];
  const separator = (line: string | undefined) => string.match(line ?? "", "([,;])%s*$")[0];
  return (
    separator(before[oldEnd - 1]) !== separator(after[newEnd - 1]) &&
    nextToken(before, oldEnd) !== nextToken(after, newEnd)
  );
}

/** What a change leaves open for a later one to close. */
function loosened(unit: Hunk, before: readonly string[], after: readonly string[]) {
  const [old, updated] = [textOf(before, unit.oldRow, unit.oldCount), textOf(after, unit.newRow, unit.newCount)];
  const gained = (sign: string) => countOf(updated, sign) - countOf(old, sign);
  const underscores = gained("_");
  const emphases = underscores !== 0 && underscores === -gained("%*") ? underscores : 0;
  return {
    brackets: openBrackets(updated) - openBrackets(old),
    quotes: gained('"'),
    marks: gained("`") + emphases,
    unit,
    // Lines are paired without these, so a string such as `", "` can seem to belong to either neighbour.
    unseen: { quotes: gained("['\"]"), separators: gained("[,;]") },
    leans: leansOnNext(unit, before, after),
  };
}

type Effect = ReturnType<typeof loosened>;

/** Whether the very next lines gain the quotes that were lost so far, or lose those that were gained. */
function tradesWith(next: Effect | undefined, { unit }: Effect, quotes: number, separators: number): boolean {
  if (next?.unit.oldRow !== unit.oldRow + unit.oldCount) return false;
  return quotes * next.unseen.quotes < 0 || separators * next.unseen.separators < 0;
}

/** The index of the change that closes all that one opens, or its own if none does. */
function closerOf(effects: readonly Effect[], first: number): number {
  let [brackets, quotes, marks, allQuotes, separators] = [0, 0, 0, 0, 0];
  for (const index of $range(first, effects.length - 1)) {
    const effect = effects[index] as Effect;
    [brackets, quotes, marks] = [brackets + effect.brackets, quotes + effect.quotes, marks + effect.marks];
    [allQuotes, separators] = [allQuotes + effect.unseen.quotes, separators + effect.unseen.separators];
    const isOpen = brackets !== 0 || quotes % 2 !== 0 || marks % 2 !== 0 || effect.leans;
    if (!isOpen && !tradesWith(effects[index + 1], effect, allQuotes, separators)) return index;
  }
  return first;
}

/**
 * The differences between two texts, as the smallest runs of lines that make sense alone:
 * a bracket or quote that one line opens and another closes keeps them in one unit, as does a comma that they trade.
 */
export function changeUnits(before: readonly string[], after: readonly string[]): ChangeUnit[] {
  const smallest = smallestUnits(before, after);
  const effects = smallest.map((unit) => loosened(unit, before, after));
  const units: ChangeUnit[] = [];
  let next = 0;
  for (const [index, { oldRow, newRow }] of smallest.entries()) {
    if (index < next) continue;
    next = closerOf(effects, index) + 1;
    const parts = smallest.slice(index, next);
    const last = parts[parts.length - 1] as Hunk;
    const [oldCount, newCount] = [last.oldRow + last.oldCount - oldRow, last.newRow + last.newCount - newRow];
    units.push({ oldRow, oldCount, newRow, newCount, parts });
  }
  return units;
}
