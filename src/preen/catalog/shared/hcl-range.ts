import type { Place } from "../../model/finding";

export interface HclRange {
  filename: string;
  start: { line: number; column: number };
  end: { line: number; column: number };
}

/** The place of a range as the tools built on HCL report it. Without a line, it stands for the whole module. */
export function hclPlace(range: HclRange | undefined): Place & { file?: string } {
  if (range === undefined || range.start.line === 0) return { file: range?.filename };
  const { filename: file, start, end } = range;
  return { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column };
}
