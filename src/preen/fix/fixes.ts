import { sameLines } from "../buffer/snapshot";
import { carrySpan } from "../text/carry";
import { computeEdits } from "../text/diff";
import type { Edit, Span } from "../text/edit";
import { applyFileEdits, asFile, isBefore, replacementLines } from "../text/file-edits";
import { spanOf } from "../lint/diagnostics";
import type { Fix } from "../model/finding";
import type { ReadyLinter } from "../lint/inspect";
import { exactSpan, type LintedText } from "../lint/place";
import { publishedIn } from "../lint/publish";

export interface PlacedFix extends Omit<Fix, "edits"> {
  edits: Edit[];
}

/** A finding whose text is still in the buffer, placed in the buffer's lines as they are now. */
export interface Standing {
  linter: ReadyLinter;
  diagnostic: vim.Diagnostic;
  span: Span;
  fixes: PlacedFix[];
}

/** Nothing if the text of any of its edits has changed, since half a fix is wrong. */
function placeFix(fix: Fix, text: LintedText, changes: Edit[]): PlacedFix[] {
  const edits: Edit[] = [];
  for (const edit of fix.edits) {
    const linted = exactSpan(text, edit);
    const span = linted === undefined ? undefined : carrySpan(changes, linted);
    if (span === undefined) return [];
    edits.push({ ...span, lines: replacementLines(edit.replacement) });
  }
  return edits.length === 0 ? [] : [{ ...fix, edits }];
}

/** Sorts by where each span starts. Those that start together keep their order. */
function inTextOrder<Item>(items: readonly Item[], spanOfItem: (item: Item) => Span): Item[] {
  const keyed = items.map((item, order) => ({ item, order, span: spanOfItem(item) }));
  table.sort(keyed, ({ span: a, order }, { span: b, order: other }) => {
    if (a.row !== b.row) return a.row < b.row;
    return a.col === b.col ? order < other : a.col < b.col;
  });
  return keyed.map(({ item }) => item);
}

/** The buffer's findings that touch some rows, counted from 0, in the order of the text. */
export function standingFindings(buf: number, lines: string[], firstRow = 0, lastRow = math.huge): Standing[] {
  const found: Standing[] = [];
  for (const [, { linter, text, results }] of pairs(publishedIn(buf))) {
    const changes = sameLines(text.lines, lines) ? [] : computeEdits(asFile(text.lines), asFile(lines));
    for (const { diagnostic, finding } of results) {
      const span = carrySpan(changes, spanOf(diagnostic));
      if (span === undefined || span.row > lastRow || span.endRow < firstRow) continue;
      const fixes = (finding?.fixes ?? []).flatMap((fix) => placeFix(fix, text, changes));
      found.push({ linter, diagnostic, span, fixes });
    }
  }
  return inTextOrder(found, ({ span }) => span);
}

/** From a fix's first edit to its last: the text between two quotes that it adds is its own too. */
function reachOf({ edits }: PlacedFix): Span {
  const reach = { row: math.huge, col: 0, endRow: 0, endCol: 0 };
  for (const { row, col, endRow, endCol } of edits) {
    if (row < reach.row || (row === reach.row && col < reach.col)) [reach.row, reach.col] = [row, col];
    if (endRow > reach.endRow || (endRow === reach.endRow && endCol > reach.endCol))
      [reach.endRow, reach.endCol] = [endRow, endCol];
  }
  return reach;
}

/** Fixes that only meet conflict too, unless they meet between two lines. */
function isClearOf(earlier: Span, later: Span): boolean {
  const meetBetweenLines = earlier.endRow === later.row && earlier.endCol === 0 && earlier.row < earlier.endRow;
  return meetBetweenLines || isBefore(earlier, later);
}

/** The first safe fix of each finding, leaving out any that overlaps one that was taken. */
export function safeFixes(findings: readonly Standing[]): PlacedFix[] {
  const candidates = findings.flatMap(({ fixes }) => {
    const fix = fixes.find(({ safe }) => safe);
    return fix === undefined ? [] : [{ fix, reach: reachOf(fix) }];
  });
  let taken: Span | undefined;
  return inTextOrder(candidates, ({ reach }) => reach)
    .filter(({ reach }) => {
      if (taken !== undefined && !isClearOf(taken, reach)) return false;
      taken = reach;
      return true;
    })
    .map(({ fix }) => fix);
}

export function withFixes(lines: string[], fixes: readonly PlacedFix[]): string[] {
  const fixed = applyFileEdits(
    lines,
    fixes.flatMap(({ edits }) => edits),
  );
  if (fixed === undefined) throw "the tool's fix has edits that overlap, so it was not applied";
  return fixed;
}
