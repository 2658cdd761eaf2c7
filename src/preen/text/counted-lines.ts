// The lines that a tool counts, where they are not the lines of the text.
import type { Span } from "./edit";

/** A stretch of a counted line, and where it is written. An escape is written longer than it reads. */
export interface Piece {
  text: string;
  row: number;
  col: number;
  endCol: number;
}

export interface CountedLines {
  lines: string[];
  /** At least one for each line. */
  pieces: Piece[][];
}

export function literalPiece(text: string, row: number, col: number): Piece {
  return { text, row, col, endCol: col + text.length };
}

export function fromPieces(pieces: Piece[][]): CountedLines {
  return { pieces, lines: pieces.map((line) => line.map(({ text }) => text).join("")) };
}

/** Where the first of the marks is from byte `col` on, and where it ends. A CR before the line's LF is no mark. */
export function findBreak(line: string, marks: readonly string[], col = 0): [number, number] | undefined {
  let first: [number, number] | undefined;
  for (const mark of marks) {
    const [start, end] = string.find(line, mark, col + 1, true);
    if (start === undefined || (mark === "\r" && start === line.length)) continue;
    if (first === undefined || start <= first[0]) first = [start - 1, end];
  }
  return first;
}

/** The lines, split again at each of the marks, and with a `prefix` that is not written in the text. */
export function splitAtBreaks(lines: readonly string[], marks: readonly string[], prefix = ""): CountedLines {
  const pieces: Piece[][] = [];
  for (const [number, line] of ipairs(lines)) {
    let col = 0;
    for (;;) {
      const found = findBreak(line, marks, col);
      pieces.push([literalPiece(string.sub(line, col + 1, found?.[0] ?? -1), number - 1, col)]);
      if (found === undefined) break;
      col = found[1];
    }
  }
  pieces[0]?.unshift({ text: prefix, row: 0, col: 0, endCol: 0 });
  return fromPieces(pieces);
}

function writtenAt(line: readonly Piece[], col: number, isEnd: boolean): [number, number] {
  let rest = col;
  let last: [number, number] = [0, 0];
  for (const { text, row, col: start, endCol } of line) {
    if (rest < text.length || (isEnd && rest === text.length && rest > 0))
      return [row, rest === text.length ? endCol : math.min(start + rest, endCol)];
    rest -= text.length;
    last = [row, endCol];
  }
  return last;
}

/** Where a span of the counted lines is written. `textEnd` stands for the row after the last. */
export function writtenSpan({ pieces }: CountedLines, span: Span, textEnd: [number, number]): Span {
  const [first, last] = [pieces[span.row], pieces[span.endRow]];
  const [row, col] = first === undefined ? textEnd : writtenAt(first, span.col, false);
  if (span.row === span.endRow && span.col === span.endCol) return { row, col, endRow: row, endCol: col };
  const [endRow, endCol] = last === undefined ? textEnd : writtenAt(last, span.endCol, true);
  return { row, col, endRow, endCol };
}
