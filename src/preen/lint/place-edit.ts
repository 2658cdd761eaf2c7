// An underline may be a guess. An edit may not.
import type { FixEdit } from "../model/finding";
import { characterStart, columnCount } from "../text/columns";
import { findBreak } from "../text/counted-lines";
import type { Edit, Span } from "../text/edit";
import { replacementLines } from "../text/file-edits";
import { stripBom } from "../text/lines";
import { columnsOf, wordColumns } from "../text/words";
import { countedLines, exactSpan, lineStarts, positionsOf, type LintedText } from "./place";

/** What some tool or language takes for the end of a line. */
const POSSIBLE_BREAKS = ["\r", "\f", "\v", "\x1c", "\x1d", "\x1e", "\u0085", "\u2028", "\u2029"];

const firstBreaks = setmetatable(new LuaTable<string[], number | undefined>(), { __mode: "k" });

function firstRowWithBreak(lines: string[]): number {
  const row = firstBreaks.get(lines) ?? lines.findIndex((line) => findBreak(line, POSSIBLE_BREAKS) !== undefined);
  firstBreaks.set(lines, row);
  return row < 0 ? math.huge : row;
}

/** Whether the text has something up to the span that tools count differently, and this one has not said how. */
function countsInDoubt(text: LintedText, edit: FixEdit, span: Span): boolean {
  const { bom, line_breaks: breaks } = positionsOf(text, edit);
  const byLine = edit.line !== undefined;
  const first = text.lines[0] ?? "";
  const hasMark = (text.hasBom === true && bom === undefined) || (stripBom(first) !== first && bom !== "counted");
  if (hasMark && (!byLine || span.row === 0)) return true;
  return byLine && breaks === undefined && firstRowWithBreak(text.lines) <= span.endRow;
}

/** A position that the text does not have shows that the tool read or counted something else. */
function isInText(text: LintedText, edit: FixEdit): boolean {
  const positions = positionsOf(text, edit);
  const { unit = "byte", base = 1, line_base: lineBase = 1 } = positions;
  if (edit.line === undefined) {
    const { offset = -1, end_offset: end = offset } = edit;
    const starts = lineStarts(text, positions);
    return offset >= (starts[0] ?? 0) && end >= offset && end <= (starts[starts.length - 1] ?? 0);
  }
  const lines = countedLines(text, edit)?.lines ?? text.lines;
  const [row, endRow] = [edit.line - lineBase, (edit.end_line ?? edit.line) - lineBase];
  const [line, col] = [lines[row] ?? "", (edit.column ?? base) - base];
  if (row < 0 || row > lines.length || endRow < row || col < 0) return false;
  if (col > columnCount(line, line.length, unit, positions)) return false;
  const splitsCharacter = (of: string, at: number) => at < of.length && characterStart(of, at) !== at;
  const endCol = positions.end_inclusive === true ? undefined : edit.end_column;
  if (endCol !== undefined && endRow === row && endCol - base < col) return false;
  if (unit !== "byte" || (positions.tab_width ?? 1) !== 1) return true;
  return !splitsCharacter(line, col) && !splitsCharacter(lines[endRow] ?? "", (endCol ?? base) - base);
}

/** Text that an edit names must be where it says, or else be in the line only once. */
function isTheNamedText(text: LintedText, edit: FixEdit, span: Span): boolean {
  if (edit.text === undefined || edit.end_column !== undefined || edit.line === undefined) return true;
  const line = text.lines[span.row] ?? "";
  const words = wordColumns(line, edit.text);
  if (edit.occurrence !== undefined) return words.includes(span.col);
  if (edit.column !== undefined && exactSpan(text, edit, false)?.col === span.col) return true;
  return words.length === 1 ? words[0] === span.col : columnsOf(line, edit.text).length === 1;
}

/** The edit in the terms of the linted text, or nothing if its place is in any doubt. */
export function placeEdit(text: LintedText, edit: FixEdit): Edit | undefined {
  // A cell's code is written as JSON, which the replacement is not.
  const span = edit.cell === undefined && isInText(text, edit) ? exactSpan(text, edit) : undefined;
  if (span === undefined || countsInDoubt(text, edit, span) || !isTheNamedText(text, edit, span)) return undefined;
  // The mark is the buffer's 'bomb', not part of its text.
  if (span.row === 0 && span.col === 0 && stripBom(edit.replacement) !== edit.replacement) return undefined;
  return { ...span, lines: replacementLines(edit.replacement) };
}
