import { sameLines } from "../buffer/snapshot";
import { carrySpan } from "../text/carry";
import { computeEdits } from "../text/diff";
import type { Edit, Span } from "../text/edit";
import { applyFileEdits, asFile, inFileOrder, isBefore } from "../text/file-edits";
import { spanOf } from "../lint/diagnostics";
import type { Finding, Fix } from "../model/finding";
import type { ReadyLinter } from "../lint/inspect";
import { placeEdit } from "../lint/place-edit";
import { publishedIn, type Published } from "../lint/publish";

export interface PlacedFix extends Omit<Fix, "edits"> {
  edits: Edit[];
  linter: ReadyLinter;
}

/** A finding whose text is still in the buffer, placed in the buffer's lines as they are now. */
export interface Standing {
  linter: ReadyLinter;
  diagnostic: vim.Diagnostic;
  finding?: Finding;
  span: Span;
  fixes: PlacedFix[];
}

/** An insertion has no text of its own, so it goes by its neighbours. Otherwise it could be made twice. */
function carryEdit(changes: Edit[], edit: Edit): Edit | undefined {
  const isInsertion = edit.row === edit.endRow && edit.col === edit.endCol;
  if (isInsertion && carrySpan(changes, { ...edit, col: edit.col - 1, endCol: edit.col + 1 }) === undefined)
    return undefined;
  const span = carrySpan(changes, edit);
  return span === undefined ? undefined : { ...span, lines: edit.lines };
}

/** Nothing if any of its edits cannot be placed, or they overlap, since half a fix is wrong. */
function placeFix(fix: Fix, { linter, text }: Published, changes: Edit[]): PlacedFix[] {
  const edits: Edit[] = [];
  for (const given of fix.edits) {
    const linted = placeEdit(text, given);
    const edit = linted === undefined ? undefined : carryEdit(changes, linted);
    if (edit === undefined) return [];
    edits.push(edit);
  }
  return edits.length === 0 || inFileOrder(edits) === undefined ? [] : [{ ...fix, edits, linter }];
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

/** The first and last of some rows, counted from 0. */
export type RowRange = [number, number];

/** The findings that touch some rows of `lines`, in the order of the text. */
export function standingIn(
  reports: readonly Published[],
  lines: string[],
  rows: RowRange = [0, math.huge],
): Standing[] {
  const found: Standing[] = [];
  for (const report of reports) {
    const { linter, text, results } = report;
    const changes = sameLines(text.lines, lines) ? [] : computeEdits(asFile(text.lines), asFile(lines));
    for (const { diagnostic, finding } of results) {
      const span = carrySpan(changes, spanOf(diagnostic));
      if (span === undefined || span.row > rows[1] || span.endRow < rows[0]) continue;
      const fixes = (finding?.fixes ?? []).flatMap((fix) => placeFix(fix, report, changes));
      found.push({ linter, diagnostic, finding, span, fixes });
    }
  }
  return inTextOrder(found, ({ span }) => span);
}

/** What each linter last said about the buffer, by the linters' names. */
export function reportsIn(buf: number): Published[] {
  const byName = publishedIn(buf);
  const names = vim.tbl_keys(byName);
  table.sort(names);
  return names.flatMap((name) => byName[name] ?? []);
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
  if (fixed === undefined) throw "the fixes overlap, so none was applied";
  return fixed;
}
