import { byteOffset, characterEnd, characterStart, columnCount } from "../text/columns";
import { findBreak, splitAtBreaks, writtenSpan, type CountedLines } from "../text/counted-lines";
import type { Span } from "../text/edit";
import { countUpTo } from "../text/flat-text";
import { tokenEnd } from "../text/tokens";
import { wordColumns } from "../text/words";
import type { Place, Positions } from "../model/finding";

/** The text that a tool read, and how it counts in it. */
export interface LintedText {
  lines: string[];
  positions: Positions;
  /** 2 where lines end in CRLF. */
  newlineWidth: number;
  /** Whether the tool read a byte-order mark before the lines. */
  hasBom?: boolean;
  /** These are worked out on first need, for each way of counting. */
  starts?: Record<string, number[] | undefined>;
  recounted?: Record<string, CountedLines | false | undefined>;
  cells?: CountedLines[];
}

type Position = LuaMultiReturn<[number, number]>;

const BOM = "\ufeff";

export function positionsOf({ positions }: LintedText, place: Place): Positions {
  return place.positions === undefined ? positions : { ...positions, ...place.positions };
}

/** What the tool counted before the first line. One that counts bytes and does not say is taken to count the mark. */
function prefixOf({ hasBom }: LintedText, { unit = "byte", bom }: Positions): string {
  return hasBom === true && (bom === undefined ? unit === "byte" : bom === "counted") ? BOM : "";
}

/** The offset of each line, and of the end. */
export function lineStarts(text: LintedText, positions: Positions): number[] {
  const { unit = "byte" } = positions;
  const prefix = prefixOf(text, positions);
  text.starts ??= {};
  const known = text.starts[unit + prefix];
  if (known !== undefined) return known;
  const starts = [columnCount(prefix, prefix.length, unit)];
  for (const [index, line] of ipairs(text.lines)) {
    starts[index] = (starts[index - 1] ?? 0) + columnCount(line, line.length, unit) + text.newlineWidth;
  }
  text.starts[unit + prefix] = starts;
  return starts;
}

function atOffset(text: LintedText, offset: number, positions: Positions): Position {
  const starts = lineStarts(text, positions);
  const row = math.max(0, countUpTo(starts, starts.length, offset) - 1);
  return $multi(row, byteOffset(text.lines[row] ?? "", offset - (starts[row] ?? 0), positions.unit ?? "byte"));
}

/** The lines that a place's numbers are about, unless they are simply the text's. */
export function countedLines(text: LintedText, place: Place): CountedLines | undefined {
  if (place.cell !== undefined) {
    text.cells ??= lazy<typeof import("../text/notebook")>().notebookCells(text.lines);
    return text.cells[place.cell - 1] ?? { lines: [], pieces: [] };
  }
  const positions = positionsOf(text, place);
  const { line_breaks: breaks = [] } = positions;
  const prefix = prefixOf(text, positions);
  if (breaks.length === 0 && prefix === "") return undefined;
  const key = prefix + table.concat(breaks);
  text.recounted ??= {};
  text.recounted[key] ??=
    (prefix !== "" || text.lines.some((line) => findBreak(line, breaks) !== undefined)) &&
    splitAtBreaks(text.lines, breaks, prefix);
  const counted = text.recounted[key];
  return counted === false ? undefined : counted;
}

/** Where the named text is in a line: at `col` or after it if possible, and a whole word if possible. */
function findIn(line: string, wanted: string, col: number): number | undefined {
  const whole = string.find(line, `%f[%w_]${vim.pesc(wanted)}%f[^%w_]`, col + 1)[0];
  const here = string.sub(line, col + 1, col + wanted.length) === wanted && col > 0 ? col + 1 : undefined;
  const found = here ?? whole ?? string.find(line, wanted, col + 1, true)[0] ?? string.find(line, wanted, 1, true)[0];
  return found === undefined ? undefined : found - 1;
}

function findWord(line: string, word: string, occurrence: number): number | undefined {
  return wordColumns(line, word)[occurrence - 1] ?? (occurrence === 1 ? findIn(line, word, 0) : undefined);
}

function spanIn(
  lines: readonly string[],
  number: number,
  place: Place,
  positions: Positions,
  byText: boolean,
): Span | undefined {
  const { unit = "byte", base = 1, line_base: lineBase = 1 } = positions;
  const row = math.max(0, math.min(math.floor(number) - lineBase, lines.length));
  const line = lines[row] ?? "";
  const col = byteOffset(line, (place.column ?? base) - base, unit, positions);
  if (byText && place.text !== undefined && place.end_column === undefined) {
    const { occurrence } = place;
    const found = occurrence === undefined ? findIn(line, place.text, col) : findWord(line, place.text, occurrence);
    return found === undefined ? undefined : { row, col: found, endRow: row, endCol: found + place.text.length };
  }

  const endRow = math.max(row, math.min(math.floor(place.end_line ?? number) - lineBase, lines.length));
  const endLine = lines[endRow] ?? "";
  if (place.end_column === undefined) return { row, col, endRow, endCol: endRow > row ? endLine.length : col };
  const last = byteOffset(endLine, place.end_column - base, unit, positions);
  const inclusive = positions.end_inclusive === true && place.end_column >= base;
  const endCol = inclusive ? characterEnd(endLine, last) : last;
  return { row, col, endRow, endCol: endRow === row ? math.max(col, endCol) : endCol };
}

/**
 * The span that a place names, which may be empty. The row after the last line stands for the end of the text.
 * Gives nothing for a place that names no position, or text that is not there.
 */
export function exactSpan(text: LintedText, place: Place, byText = true): Span | undefined {
  const positions = positionsOf(text, place);
  if (place.line === undefined) {
    if (place.offset === undefined) return undefined;
    const [row, col] = atOffset(text, place.offset, positions);
    const [endRow, endCol] = atOffset(text, place.end_offset ?? place.offset, positions);
    return { row, col, endRow, endCol };
  }
  const counted = countedLines(text, place);
  const span = spanIn(counted?.lines ?? text.lines, place.line, place, positions, byText);
  if (counted === undefined || span === undefined) return span;
  if (place.cell === undefined) return writtenSpan(counted, span, [text.lines.length, 0]);
  const last = counted.pieces.at(-1)?.at(-1);
  return last === undefined ? undefined : writtenSpan(counted, span, [last.row, last.endCol]);
}

/** Brings a span into the text, and widens an empty one to the token there, so that it can be seen. */
export function visibleSpan(lines: readonly string[], span: Span): Span {
  const lastRow = lines.length - 1;
  const row = math.max(0, math.min(span.row, lastRow));
  const line = lines[row] ?? "";
  const col = span.row > lastRow ? line.length : byteOffset(line, span.col, "byte");
  const endsBetweenLines = span.endRow > lastRow || (span.endRow > row && span.endCol <= 0);
  const endRow = endsBetweenLines ? math.min(span.endRow - 1, lastRow) : span.endRow;
  const endLine = lines[endRow] ?? "";
  const endCol = endsBetweenLines ? endLine.length : math.max(0, math.min(span.endCol, endLine.length));
  if (endRow > row || (endRow === row && endCol > col)) {
    return { row, col, endRow, endCol: endCol === 0 ? 0 : characterEnd(endLine, endCol - 1) };
  }
  if (col < line.length) return { row, col, endRow: row, endCol: tokenEnd(line, col) };
  return { row, col: characterStart(line, math.max(0, col - 1)), endRow: row, endCol: col };
}

/** What to underline for a finding. */
export function findingSpan(text: LintedText, place: Place): Span {
  const { lines } = text;
  const named = place.text === undefined ? undefined : exactSpan(text, place);
  const span = named ?? exactSpan(text, place, false);
  const hasColumn = place.line === undefined ? place.offset !== undefined : place.column !== undefined;
  if (span !== undefined && (named !== undefined || hasColumn)) return visibleSpan(lines, span);

  const row = math.min(span?.row ?? 0, lines.length - 1);
  const endRow = math.min(span?.endRow ?? row, lines.length - 1);
  const indent = (string.find(lines[row] ?? "", "%S")[0] ?? 1) - 1;
  return visibleSpan(lines, { row, col: indent, endRow, endCol: math.huge });
}
