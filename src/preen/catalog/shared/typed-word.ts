import type { SourceRequest } from "../../model/source";

/** The part of the word that comes before the cursor. */
export function typedWord({ lines, row, col }: SourceRequest): string {
  return vim.fn.matchstr(string.sub(lines[row - 1] ?? "", 1, col), "\\k*$");
}
