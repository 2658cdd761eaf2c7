import { matches } from "../text/lines";
import type { Suppression } from "../model/linter";

export type Scope = "line" | "file";

/** Lines that must stay at the top of a file. */
const HEADERS = ["^#!", "^#.*coding[:=]", "^@charset"];

export function canSuppress(comments: Suppression | undefined, scope: Scope): boolean {
  return (scope === "file" ? comments?.file : (comments?.above ?? comments?.after)) !== undefined;
}

function commentFor(template: string, code: string): string {
  return string.gsub(template, "%%s", () => code)[0];
}

/** The line with one more code in its comment, if it has that comment. A second comment would hide the first. */
function extended(line: string | undefined, template: string, code: string, separator = ", "): string | undefined {
  const opening = string.match(template, "^(.-)%%s")[0] ?? template;
  const [, end] = string.find(line ?? "", opening, 1, true);
  if (line === undefined || end === undefined) return undefined;
  return string.sub(line, 1, end) + code + separator + string.sub(line, end + 1);
}

function firstFreeRow(lines: readonly string[]): number {
  // Front matter counts only at the very top.
  let row = lines[0] === "---" ? lines.indexOf("---", 1) + 1 : 0;
  while (HEADERS.some((pattern) => matches(lines[row] ?? "", pattern))) row++;
  return row;
}

/** The lines with a comment that switches a rule off at a row, or in the whole file. */
export function withSuppression(
  lines: readonly string[],
  row: number,
  code: string,
  comments: Suppression,
  scope: Scope,
): string[] {
  const result = vim.list_extend([], lines);
  const { above, after, file, separator } = comments;
  if (scope === "file") {
    table.insert(result, firstFreeRow(lines) + 1, commentFor(file ?? "", code));
  } else if (above !== undefined) {
    let first = row;
    while (vim.endswith(lines[first - 1] ?? "", "\\")) first--;
    const merged = extended(lines[first - 1], above, code, separator);
    if (merged !== undefined) result[first - 1] = merged;
    else table.insert(result, first + 1, (string.match(lines[first] ?? "", "^%s*")[0] ?? "") + commentFor(above, code));
  } else if (after !== undefined) {
    result[row] = extended(lines[row], after, code, separator) ?? `${lines[row] ?? ""}  ${commentFor(after, code)}`;
  }
  return result;
}
