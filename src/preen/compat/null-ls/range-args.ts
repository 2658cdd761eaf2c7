import type { Word } from "../shown-args";
import { METHODS } from "./methods";
import type { Params } from "./shape";

interface Spelling {
  use_rows?: boolean;
  use_length?: boolean;
  row_offset?: number;
  col_offset?: number;
  delimiter?: string;
}

/** `helpers.range_formatting_args_factory`. */
export function rangeArgs(
  base: Word[],
  startFlag: string,
  endFlag?: string,
  spelling: Spelling = {},
): (params: Params) => Word[] {
  const { use_rows: inRows, row_offset: rowShift = 0, col_offset: colShift = 0, delimiter } = spelling;
  return ({ method, range, content }) => {
    if (method !== METHODS.RANGE_FORMATTING || range === undefined) return [...base];
    // An offset counts `row` whole lines, so a tool that counts from 0 is given a `row_offset` of -1.
    const place = (row: unknown, col: unknown) => {
      const line = (tonumber(row) ?? 1) + rowShift;
      if (inRows === true) return line;
      return content.slice(0, line).reduce((sum, text) => sum + text.length + 1, (tonumber(col) ?? 1) + colShift);
    };
    const first = place(range.row, range.col);
    const last = place(range.end_row, range.end_col) - (spelling.use_length === true ? first : 0);
    if (endFlag !== undefined) return [...base, startFlag, first, endFlag, last];
    return delimiter === undefined
      ? [...base, startFlag, first, last]
      : [...base, startFlag, `${first}${delimiter}${last}`];
  };
}
