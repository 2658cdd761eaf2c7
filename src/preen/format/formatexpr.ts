import { replaceLines } from "../buffer/apply";
import { takeSnapshot } from "../buffer/snapshot";
import type { FormatOptions } from "../config/options";
import { changedRows, type Rows } from "../text/restrict";
import { lineRange } from "./range";
import { formatBuffer } from "./run";
import { paragraphsIn, withWrapped } from "./wrap";

const HANDLED = 0;
const USE_BUILTIN = 1;

/** Wraps the paragraphs in which the formatters changed no more than indents, and gives the range's last line. */
function wrapTheRest(buf: number, original: readonly string[], [first, last]: Rows, undojoin?: boolean): number {
  const { lines } = takeSnapshot(buf);
  const trimmed = (each: readonly string[]) => each.map((line) => vim.trim(line));
  const formatted = changedRows(trimmed(original), trimmed(lines));
  const paragraphs = paragraphsIn(buf, lines, [first, last + lines.length - original.length]).filter(({ rows }) =>
    formatted.every(([from, to]) => to < rows[0] || from > rows[1]),
  );
  if (paragraphs.length > 0) replaceLines(buf, lines, withWrapped(buf, lines, paragraphs), { undojoin });
  return last + 1 + vim.api.nvim_buf_line_count(buf) - original.length;
}

/** Formats the lines, then wraps the prose and comments that are left. Wrapping while typing is Neovim's. */
export function formatexpr(options: FormatOptions): number {
  if (["i", "R"].includes(vim.fn.mode()) || vim.v.count === 0) return USE_BUILTIN;
  const [first, last] = [vim.v.lnum, vim.v.lnum + vim.v.count - 1];
  const { buf, lines } = takeSnapshot(vim.api.nvim_get_current_buf());
  const request: FormatOptions = { lsp_format: "fallback", ...options, bufnr: buf, range: lineRange(first, last) };
  formatBuffer(request, (_failure, didEdit, upToDate) => {
    if (upToDate === false || options.dry_run === true) return;
    const end = wrapTheRest(buf, lines, [first - 1, last - 1], didEdit === true || options.undojoin);
    // Where `gq` leaves the cursor, so that `.` goes on from there.
    if (options.async !== true && didEdit !== true) vim.cmd(`keepjumps ${end}`);
  });
  return HANDLED;
}
