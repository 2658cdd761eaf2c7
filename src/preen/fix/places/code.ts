import { contains, isBlank, matches } from "../../text/lines";
import type { CommentPlaces } from "./language";

/** Lines that work only at the top of a file. */
const HEADERS = ["^#!", "^#compdef", "^#.*coding[:=]", "^#.*frozen_string_literal", "^@charset", "^<%?", "^//%s*@flow"];

/** The row after a first block comment with pragmas, such as `@jest-environment`, which must stay the first. */
function afterPragmas(lines: readonly string[], row: number): number {
  if (!vim.startswith(lines[row] ?? "", "/*")) return row;
  const last = lines.findIndex((line, index) => index >= row && contains(line, "*/"));
  const hasPragma = lines.slice(row, last + 1).some((line) => contains(line, "@"));
  return hasPragma && matches(lines[last] ?? "", "%*/%s*$") ? last + 1 : row;
}

function top(lines: readonly string[]): number {
  // Front matter counts only at the very top.
  let row = lines[0] === "---" ? lines.indexOf("---", 1) + 1 : 0;
  if (matches(lines[1] ?? "", "^#.*coding[:=]") && matches(lines[0] ?? "", "^%s*#")) row = 2;
  while (HEADERS.some((pattern) => matches(lines[row] ?? "", pattern))) row++;
  return afterPragmas(lines, row);
}

function above(lines: readonly string[], row: number): number | undefined {
  let first = row;
  while (vim.endswith(lines[first - 1] ?? "", "\\")) first--;
  return first < top(lines) ? undefined : first;
}

/** A comment after trailing spaces would end a finding about them even inside a string, and so prove nothing. */
function after(lines: readonly string[], row: number): [number, number] | undefined {
  const line = lines[row] ?? "";
  const isHeader = row < top(lines) && HEADERS.some((pattern) => matches(line, pattern));
  return isHeader || isBlank(line) || matches(line, "[\\%s]$") ? undefined : [row, 0];
}

export const CODE_PLACES: CommentPlaces = { top, above, after, gap: "  ", indents: true };

/** In JSX, a comment between two lines of text takes away the space between them. */
export function partsJsxText(lines: readonly string[], row: number): boolean {
  let previous = row - 1;
  while (previous > 0 && isBlank(lines[previous] ?? "")) previous--;
  return !matches(lines[previous] ?? "", "[>}]%s*$") && !matches(lines[row] ?? "", "^%s*[<{]");
}
