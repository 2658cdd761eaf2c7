// A comment on a line of its own is a block, which ends the paragraph, list or table that it is put in.
// markdownlint obeys one anywhere, even in a fence.
import { syntaxTree } from "../../document/syntax-tree";
import { contains, isBlank, matches, toText } from "../../text/lines";
import type { CommentPlaces } from "./language";

/** How front matter starts and ends: YAML, TOML and JSON. */
const FRONT_MATTER: [string, string[]][] = [
  ["---", ["---", "..."]],
  ["+++", ["+++", "..."]],
  ["{", ["}"]],
];
const WHOLE_TEXT = ["document", "section"];
const PLAIN_INLINE = ["inline", "emphasis", "strong_emphasis", "strikethrough"];

function top(lines: readonly string[]): number {
  const trimmed = (line: string) => string.gsub(line, "%s+$", "")[0];
  const closers = FRONT_MATTER.find(([opener]) => opener === trimmed(lines[0] ?? ""))?.[1];
  if (closers !== undefined) return lines.findIndex((line, row) => row > 0 && closers.includes(trimmed(line))) + 1;
  // Pandoc's title block.
  let row = 0;
  while (matches(lines[row] ?? "", row === 0 ? "^%% " : "^[%% ]")) row++;
  return row;
}

/** The outermost block that holds the row's text, unless that is front matter or a formula. */
function blockAt(lines: readonly string[], row: number): vim.treesitter.Node | undefined {
  const start = top(lines);
  const formulaMarks = lines
    .slice(start, row)
    .filter((line) => matches(line, "^%s*%$%$") && !matches(line, "%$%$.*%$%$"));
  const [first] = string.find(lines[row] ?? "", "%S");
  if (row < start || first === undefined || formulaMarks.length % 2 === 1) return undefined;
  const body = lines.map((line, index) => (index < start ? "" : line));
  let node = syntaxTree(toText(body), "markdown")?.named_descendant_for_range(row, first - 1, row, first);
  while (node !== undefined && !WHOLE_TEXT.includes(node.parent()?.type() ?? "")) node = node.parent();
  return node === undefined || WHOLE_TEXT.includes(node.type()) ? undefined : node;
}

function above(lines: readonly string[], row: number): number | undefined {
  const block = blockAt(lines, row);
  if (block === undefined) return undefined;
  const [first] = block.range();
  // An indented block may go on a footnote, and a definition list's `: text` belongs to the line before it.
  return first === row && block.type() !== "indented_code_block" && !matches(lines[row] ?? "", "^%s*[:~]%s")
    ? row
    : undefined;
}

/** Only in a paragraph's plain text: not in a code span, link or tag that goes on below, nor at a hard break. */
function after(lines: readonly string[], row: number): [number, number] | undefined {
  const block = blockAt(lines, row);
  const line = lines[row] ?? "";
  if (block?.type() !== "paragraph" || matches(line, "[\\%s]$") || matches(line, "^%s*:::") || contains(line, "|"))
    return undefined;
  const [first, , last] = block.range();
  const paragraph = lines.slice(first, math.max(last, row + 1)).filter((each) => !isBlank(each));
  if (paragraph.some((each) => contains(each, "$$"))) return undefined;
  const at = row - first;
  let node = syntaxTree(toText(paragraph), "markdown_inline")?.named_descendant_for_range(at, line.length, at + 1, 0);
  if (node === undefined) return undefined;
  while (node !== undefined && PLAIN_INLINE.includes(node.type())) node = node.parent();
  return node === undefined ? [row, 0] : undefined;
}

export const MARKDOWN_PLACES: CommentPlaces = { top, above, after, gap: " ", indents: false };

/** MDX has no HTML comments. */
export const MDX_PLACES: CommentPlaces = {
  ...MARKDOWN_PLACES,
  top: () => undefined,
  above: () => undefined,
  after: () => undefined,
};
