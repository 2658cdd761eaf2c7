import { isBlank, matches, toText } from "../text/lines";
import { findInjections, type Injection, type NodeRange } from "./injections";

/** Code in another language, as whole lines of the host text. */
export interface CodeBlock {
  lang: string;
  /** From 0, with an exclusive end. */
  row: number;
  endRow: number;
  /** What the host puts before each line: an indent, or `> ` in a quote. */
  prefix: string;
  code: string[];
}

function isMargin(text: string): boolean {
  return matches(text, "^[ \t>]*$");
}

/** The rows of a range, if it has its lines to itself. */
function wholeRows(
  [firstRow, firstCol, lastRow, lastCol]: NodeRange,
  lines: readonly string[],
): [number, number] | undefined {
  const [startLine, endLine] = [lines[firstRow] ?? "", lines[lastRow] ?? ""];
  let [row, endRow] = [firstRow, lastRow + 1];
  if (isBlank(string.sub(startLine, firstCol + 1)) && !isMargin(startLine)) row++;
  else if (!isMargin(string.sub(startLine, 1, firstCol))) return undefined;
  if (isMargin(string.sub(endLine, 1, lastCol))) endRow--;
  else if (!isBlank(string.sub(endLine, lastCol + 1))) return undefined;
  return row < endRow ? [row, math.min(endRow, lines.length)] : undefined;
}

/** The longest margin that all the lines share. `>` counts only as far as the host's own quoting goes. */
function sharedPrefix(lines: readonly string[], quoteWidth: number): string {
  let prefix: string | undefined;
  for (const line of lines) {
    const [quoting, rest] = [string.sub(line, 1, quoteWidth), string.sub(line, quoteWidth + 1)];
    if (isMargin(quoting) && isBlank(rest)) continue;
    const margin = isMargin(quoting)
      ? quoting + (string.match(rest, "^[ \t]*")[0] ?? "")
      : (string.match(line, "^[ \t>]*")[0] ?? "");
    prefix ??= margin;
    while (!vim.startswith(margin, prefix)) prefix = string.sub(prefix, 1, -2);
  }
  return prefix ?? "";
}

function quoteDepth(margin: string): number {
  return string.gsub(margin, ">", "")[1];
}

function toBlock({ language, ranges: [range, other] }: Injection, lines: readonly string[]): CodeBlock | undefined {
  if (range === undefined || other !== undefined) return undefined;
  const [row, endRow] = wholeRows(range, lines) ?? [];
  if (row === undefined || endRow === undefined) return undefined;
  const own = lines.slice(row, endRow);
  // The line that opens the block shows how far the host quotes, also where the first line of code is blank.
  const opening = string.match(lines[row - 1] ?? "", "^[ \t>]*>")[0] ?? "";
  const quoteWidth = range[0] === row ? math.max(range[1], opening.length) : 0;
  const prefix = sharedPrefix(own, quoteWidth);
  if (quoteWidth > 0 && quoteDepth(prefix) < quoteDepth(opening)) return undefined;
  const code = own.map((line) => (vim.startswith(line, prefix) ? string.sub(line, prefix.length + 1) : ""));
  return code.every((line) => isBlank(line)) ? undefined : { lang: language, row, endRow, prefix, code };
}

/** The blocks that treesitter finds directly in the text, in order and not overlapping. */
export function findCodeBlocks(lines: readonly string[], filetype: string): CodeBlock[] {
  const blocks = findInjections(toText(lines), filetype).flatMap((injection) => {
    const block = toBlock(injection, lines);
    return block === undefined ? [] : [block];
  });
  table.sort(blocks, (a, b) => a.row < b.row || (a.row === b.row && a.endRow > b.endRow));
  let reached = 0;
  return blocks.filter(({ row, endRow }) => {
    if (row < reached) return false;
    reached = endRow;
    return true;
  });
}

/** Code as it stands in the host, behind the block's prefix. */
export function hostLines({ prefix }: CodeBlock, code: readonly string[]): string[] {
  const [bare] = string.gsub(prefix, "%s+$", "");
  return code.map((line) => (line === "" ? bare : prefix + line));
}

/**
 * The host text with new code in some of its blocks. `broken` is the first of them that the host no longer reads as
 * one block, because the code now holds what closes it: a fence, a `]]` or the end of a here-document.
 */
export function replaceBlocks(
  lines: readonly string[],
  filetype: string,
  blocks: readonly CodeBlock[],
  newCode: LuaMap<CodeBlock, string[]>,
): { result: string[]; broken?: CodeBlock } {
  const result: string[] = [];
  const placed: { block: CodeBlock; row: number; endRow: number }[] = [];
  let copied = 0;
  for (const block of blocks) {
    const code = newCode.get(block);
    if (code === undefined) continue;
    const row = vim.list_extend(result, lines.slice(copied, block.row)).length;
    vim.list_extend(result, hostLines(block, code));
    if (!isBlank(toText(code))) placed.push({ block, row, endRow: result.length });
    copied = block.endRow;
  }
  vim.list_extend(result, lines.slice(copied));

  if (placed.length === 0) return { result };
  const ends = new LuaMap<number, number>();
  for (const { row, endRow } of findCodeBlocks(result, filetype)) ends.set(row, endRow);
  return { result, broken: placed.find(({ row, endRow }) => ends.get(row) !== endRow)?.block };
}
