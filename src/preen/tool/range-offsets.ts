import { columnCount, type ColumnUnit } from "../text/columns";
import type { Context } from "../model/tool";

/** The first and last line of the range being formatted, counted from 1. */
export function rangeLines(ctx: Context): [number, number] {
  return [ctx.range?.start[0] ?? 1, ctx.range?.end[0] ?? 1];
}

/** The range as offsets into the text that the tool gets, counted from 0, with an exclusive end. */
export function rangeOffsets(ctx: Context, unit: ColumnUnit): [number, number] {
  const lines = ctx.lines ?? vim.api.nvim_buf_get_lines(ctx.buf, 0, -1, false);
  const offsetOf = ([lineNumber, col]: [number, number]) => {
    let offset = 0;
    for (const [index, line] of ipairs(lines)) {
      if (index === lineNumber) return offset + columnCount(line, col, unit);
      offset += columnCount(line, line.length, unit) + 1;
    }
    return offset;
  };
  const { start, end } = ctx.range ?? { start: [1, 0], end: [lines.length + 1, 0] };
  // The end column names the last selected character.
  return [offsetOf(start), offsetOf([end[0], end[1] + 1])];
}
