import type { Place } from "../../model/finding";

interface Point {
  line: number;
  column: number;
  byte?: number;
}

export interface HclRange {
  filename: string;
  start: Point;
  end: Point;
}

/** The place of a range as the tools built on HCL report it. Without a line, it stands for the whole module. */
export function hclPlace(range: HclRange | undefined): Place & { file?: string } {
  if (range === undefined || range.start.line === 0) return { file: range?.filename };
  const { filename: file, start, end } = range;
  // A column counts joined emoji as one.
  if (start.byte !== undefined) return { file, offset: start.byte, end_offset: end.byte, positions: { unit: "byte" } };
  return { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column };
}
