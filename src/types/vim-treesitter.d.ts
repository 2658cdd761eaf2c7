/** @noSelfInFile */

declare namespace vim.treesitter {
  interface Node {
    type(): string;
    parent(): Node | undefined;
    has_error(): boolean;
    /** Row and column of the start, then of the end. */
    range(): LuaMultiReturn<[number, number, number, number]>;
    named_descendant_for_range(row: number, col: number, endRow: number, endCol: number): Node | undefined;
  }
  type Match = Record<number, Node[]>;
  type CaptureMetadata = object;
  interface Metadata {
    [capture: number]: CaptureMetadata | undefined;
    "injection.language"?: string;
    "injection.combined"?: unknown;
  }
  interface Tree {
    root(): Node;
  }
  interface Parser {
    parse(): Tree[];
  }
  interface Query {
    captures: string[];
    iter_matches(
      root: Node,
      text: string,
      firstRow: number,
      endRow: number,
      options: { all: true },
    ): LuaIterable<LuaMultiReturn<[number, Match, Metadata]>>;
  }

  function get_node_text(node: Node, text: string, options: { metadata?: CaptureMetadata }): string;
  /** Row, column and byte offset of the start, then of the end. */
  function get_range(
    node: Node,
    text: string,
    metadata?: CaptureMetadata,
  ): [number, number, number, number, number, number];
  function get_string_parser(text: string, language: string): Parser;

  namespace language {
    function get_lang(filetype: string): string | undefined;
  }
  namespace query {
    function get(language: string, name: string): Query | undefined;
  }
}
