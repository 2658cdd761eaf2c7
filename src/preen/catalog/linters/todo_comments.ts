import type { BuiltinLinter } from "../../model/linter";
import { hasParser, languageOf } from "../../document/syntax-tree";
import { Severity, type Finding } from "../../model/finding";
import { contains, toText } from "../../text/lines";

interface Node {
  type(): string;
  parent(): Node | undefined;
  named_descendant_for_range(row: number, col: number, endRow: number, endCol: number): Node | undefined;
}

/** Takes a row and a byte column, from 0. */
type CommentTest = (row: number, col: number) => boolean;

function bySyntaxTree(filetype: string, lines: string[]): CommentTest {
  const root: unknown = vim.treesitter.get_string_parser(toText(lines), languageOf(filetype)).parse()[0]?.root();
  return (row, col) => {
    for (
      let node = (root as Node | undefined)?.named_descendant_for_range(row, col, row, col + 1);
      node !== undefined;
      node = node.parent()
    ) {
      if (contains(node.type(), "comment")) return true;
    }
    return false;
  };
}

/** Without a parser, a comment follows the start of 'commentstring' on its line. */
function byLeaders(filetype: string, lines: string[]): CommentTest {
  const opener = vim.trim(string.match(vim.filetype.get_option(filetype, "commentstring"), "^(.-)%%s")[0] ?? "");
  // Languages whose comments start with a slash have both kinds, and a star before a block's inner lines.
  const isLikeC = opener === "//" || opener === "/*";
  const openers = isLikeC ? ["//", "/*"] : [opener];
  return (row, col) => {
    // In plain text every word counts.
    if (opener === "") return true;
    const before = vim.trim(string.sub(lines[row] ?? "", 1, col));
    return openers.some((start) => contains(before, start)) || (isLikeC && vim.startswith(before, "*"));
  };
}

function wordColumns(text: string, word: string): number[] {
  const columns: number[] = [];
  for (const [column] of string.gmatch(text, `()%f[%w_]${vim.pesc(word)}%f[^%w_]`)) columns.push(tonumber(column) ?? 1);
  return columns;
}

export default {
  meta: {
    description: "Marks TODO, FIXME and the other `options.keywords` in comments, without an external program.",
    url: "https://neovim.io/doc/user/options.html#'commentstring'",
    filetypes: ["*"],
  },
  lint: ({ options }, { filetype }, lines) => {
    const keywords = options?.keywords;
    if (!vim.islist(keywords) || !keywords.every((word) => typeof word === "string")) {
      throw "options.keywords must be a list of words";
    }
    const findings: Finding[] = [];
    let isComment: CommentTest | undefined;
    for (const [line, text] of ipairs(lines)) {
      for (const code of keywords.filter((word) => contains(text, word))) {
        isComment ??= hasParser(filetype) ? bySyntaxTree(filetype, lines) : byLeaders(filetype, lines);
        const column = wordColumns(text, code).find((at) => isComment?.(line - 1, at - 1) === true);
        if (column === undefined) continue;
        findings.push({
          line,
          column,
          end_column: column + code.length,
          code,
          message: vim.trim(string.sub(text, column)),
        });
      }
    }
    return findings;
  },
  options: { keywords: ["TODO", "FIXME", "HACK", "XXX"] },
  executes_code: false,
  positions: { unit: "byte" },
  severity: Severity.Hint,
} satisfies BuiltinLinter;
