import { languageOf } from "./syntax-tree";

/** Start row, start column, end row and end column, from 0 and in bytes, with an exclusive end. */
export type NodeRange = [number, number, number, number];

/** Text in another language. It has several ranges where the host's own marks, such as `> `, come between. */
export interface Injection {
  language: string;
  ranges: NodeRange[];
}

/** Parts of the host language that merely have a parser of their own. */
const NOT_CODE = ["markdown_inline", "comment", "regex", "printf", "luadoc", "luap", "jsdoc", "doxygen"];

function rangeOf(
  node: vim.treesitter.Node,
  text: string,
  metadata: vim.treesitter.CaptureMetadata | undefined,
): NodeRange {
  const [row, col, , endRow, endCol] = vim.treesitter.get_range(node, text, metadata);
  return [row, col, endRow, endCol];
}

function injectionOf(
  match: vim.treesitter.Match,
  metadata: vim.treesitter.Metadata,
  query: vim.treesitter.Query,
  text: string,
) {
  let language = metadata["injection.language"];
  const ranges: NodeRange[] = [];
  for (const [id, nodes] of pairs(match)) {
    const capture = query.captures[id - 1];
    for (const node of nodes) {
      if (capture === "injection.content") ranges.push(rangeOf(node, text, metadata[id]));
      else if (capture === "injection.language")
        language = vim.treesitter.get_node_text(node, text, { metadata: metadata[id] });
    }
  }
  const name = string.lower(string.match(language ?? "", "[%w_+#-]+")[0] ?? "");
  return name === "" || NOT_CODE.includes(name) || ranges.length === 0 ? undefined : { language: name, ranges };
}

/**
 * Runs the host language's injection query itself, because Neovim's own pass leaves out every language that has no
 * parser installed. Combined injections are left out: their parts are not whole code.
 */
export function findInjections(text: string, filetype: string): Injection[] {
  const host = languageOf(filetype);
  const parser = vim.treesitter.get_string_parser(text, host);
  const query = vim.treesitter.query.get(host, "injections");
  const root = parser.parse()[0]?.root();
  if (query === undefined || root === undefined) return [];
  const injections: Injection[] = [];
  for (const [, match, metadata] of query.iter_matches(root, text, 0, -1, { all: true })) {
    const injection =
      metadata["injection.combined"] === undefined ? injectionOf(match, metadata, query, text) : undefined;
    if (injection !== undefined) injections.push(injection);
  }
  return injections;
}
