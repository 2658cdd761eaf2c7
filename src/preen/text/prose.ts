// Finds the lines that may be wrapped without changing what a text means.
import { contains, isBlank, matches } from "./lines";

/** For each line, what kind of prose it is, if any. Only neighbours of one kind are wrapped together. */
export type Kinds = (string | false)[];

export interface CommentMarks {
  /** What starts a comment that runs to the end of the line. */
  line: string[];
  block?: { start: string; end: string };
}

const ALONE = ["^ ? ? ?#+%s", "^%s*|", "^%s*[-=*_~^+][-=*_~^+ ]+$", "^%s*</?%a", "^%s*%[.-%]:", "^%s*:::", "^%.%. "];
/** Blocks that end at a line like their first. */
const FENCES = ["^[%s>]*(```+)", "^[%s>]*(~~~+)", "^%s*(%$%$)%s*$"];
const FRONT_MATTER = ["---", "+++"];
const LIST_ITEM = ["^%s*[-*+]%s", "^%s*%d+[.)]%s"];

function matchesAny(line: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => matches(line, pattern));
}

/** In Markdown and its kin: not code, front matter, tables, headings or markup. */
export function markupProse(lines: readonly string[]): Kinds {
  let fence = FRONT_MATTER.find((mark) => mark === lines[0]);
  let [inTable, inIndented, listIndent] = [false, false, 0];
  return lines.map((line, row) => {
    if (fence !== undefined) {
      if (row > 0 && matches(line, `^[%s>]*${vim.pesc(fence)}[\`~]*%s*$`)) fence = undefined;
      return false;
    }
    fence = FENCES.map((pattern) => string.match(line, pattern)[0] ?? "").find((mark) => mark !== "");
    const next = lines[row + 1] ?? "";
    inTable = !isBlank(line) && (inTable || (contains(next, "|") && matches(next, "^[%s|:]*%-[%s|:-]*$")));
    if (isBlank(line)) return false;
    const indent = string.gsub(string.match(line, "^%s*")[0] ?? "", "\t", "    ")[0].length;
    const startsBlock = isBlank(lines[row - 1] ?? "");
    inIndented = indent >= listIndent + 4 && (inIndented || startsBlock);
    if (!inIndented && matchesAny(line, LIST_ITEM)) listIndent = indent + 2;
    else if (indent === 0 && startsBlock) listIndent = 0;
    const isTitle = matches(next, "^%s*[-=~^][-=~^]+%s*$");
    return fence === undefined && !inTable && !inIndented && !isTitle && !matchesAny(line, ALONE) && "prose";
  });
}

/** How a block of code starts and ends in Org, LaTeX, AsciiDoc, Neorg, messages and patches. */
const CODE_BLOCKS: [string, string][] = [
  ["^%s*```", "^%s*```"],
  ["^%s*#%+begin_", "^%s*#%+end_"],
  ...["verbatim", "lstlisting", "minted"].map((name): [string, string] => [`\\begin{${name}`, `\\end{${name}`]),
  ["^%[source", "^$"],
  ["^%s*@code", "^%s*@end"],
  ["^diff %-%-git ", "^%-%- $"],
];

/** In other prose: all but blocks of code. */
export function plainProse(lines: readonly string[]): Kinds {
  let end: string | undefined;
  return lines.map((each) => {
    const line = string.lower(each);
    if (end === undefined) {
      end = CODE_BLOCKS.find(([start]) => matches(line, start))?.[1];
      return end === undefined && "prose";
    }
    if (matches(line, end)) end = undefined;
    return false;
  });
}

/** The mark of a comment in words. A directive such as `#!` or `//go:build` has no space after its mark. */
function lineComment(line: string, marks: readonly string[]): string | undefined {
  const [opening = ""] = string.match(line, "^%s*(%S+)");
  const isMark = (mark: string) =>
    vim.startswith(opening, mark) && matches(string.sub(opening, mark.length + 1), `^[${vim.pesc(mark)}]*$`);
  return marks.some((mark) => isMark(mark)) ? opening : undefined;
}

/** In code: the lines that are wholly comment. */
export function commentProse(lines: readonly string[], { line: marks, block }: CommentMarks): Kinds {
  let inBlock = false;
  return lines.map((line) => {
    const text = vim.trim(line);
    if (block === undefined || !(inBlock || vim.startswith(text, block.start)))
      return lineComment(line, marks) ?? false;
    const [, end] = string.find(text, block.end, inBlock ? 1 : block.start.length + 1, true);
    inBlock = end === undefined;
    return text !== block.start && text !== block.end && (end === undefined || end === text.length) && "block";
  });
}

/** Adds Python's docstrings, without their examples and a closing line. */
export function withDocstrings(lines: readonly string[], kinds: Kinds): Kinds {
  let [quotes, isDocstring, inExample, lastCode] = ["", false, false, ":"];
  return lines.map((line, row) => {
    const text = vim.trim(line);
    const wasInside = quotes !== "";
    if (!wasInside) {
      if (text === "" || kinds[row] !== false || vim.startswith(text, "#")) return kinds[row] ?? false;
      isDocstring = vim.endswith(lastCode, ":") && matches(text, "^[rR]?[\"'][\"'][\"']");
      lastCode = text;
    }
    for (const [mark = ""] of string.gmatch(text, "[\"'][\"'][\"']")) {
      if (mark === quotes) quotes = "";
      else if (quotes === "" && (mark === '"""' || mark === "'''")) quotes = mark;
    }
    inExample = quotes !== "" && text !== "" && (inExample || vim.startswith(text, ">>>"));
    const isWords = matches(text, "%w") && (quotes !== "" || matches(text, "[\"'][\"'][\"']$"));
    return isDocstring && isWords && !inExample && "docstring";
  });
}
