import type { Daemon, FormatterPaths } from "./paths-call";
import type { Args, Builtin, Compute, Computed, Context, Tool } from "./tool";

/** With a failure, the lines are dropped unless `partial` says that they hold what did succeed. */
export type FormatCallback = (failure?: string, lines?: string[], partial?: boolean) => void;

/** Formats in Lua. It must call `callback` once, at any time. */
export type FormatFunction = (self: Formatter, ctx: Context, lines: string[], callback: FormatCallback) => void;

/**
 * Turns what the tool printed into the formatted text, or gives `undefined` if it cannot be read.
 * It throws the cause if the output tells why there is no text.
 * `written` is what a tool with `stdin: false` left in its temporary copy.
 */
export type OutputReader = (stdout: string, input: string, written?: string) => string | undefined;

/** A step that asks language servers: for formatting, or for a source action such as `source.organizeImports`. */
export interface LspStep {
  name?: string;
  action?: string;
}

/**
 * What a formatter may change, and so how its answer is checked.
 * - `layout`: spacing, quotes, brackets, letter case and order. It keeps every word and character.
 * - `content`: words too, as lint fixes, removed imports and plugins do. Choose this when in doubt.
 * - `anything`: the answer is taken as it is.
 */
export type AllowedChanges = "layout" | "content" | "anything";

export interface Formatter extends Tool<Formatter> {
  /** Replaces `args` when a range is formatted. */
  range_args?: Compute<Formatter, Args>;
  /** Exits that are not failures. Defaults to `{ 0 }`. */
  exit_codes?: number[];
  /** After a failure with this `complaint`, the arguments to add for a second try, if one may help. */
  retry_args?: (this: void, ctx: Context, complaint: string) => string[] | undefined;
  read_output?: OutputReader;
  /** Its call for many files. */
  paths?: FormatterPaths;
  daemon?: Daemon;
  format?: FormatFunction;
  lsp?: LspStep;
  /** The result depends only on the text, the file name and config files, and no file is written. */
  side_effect_free?: boolean;
  /** Defaults to `"anything"`, and to `"content"` for a built-in that is given other `args`. */
  changes?: Computed<Formatter, AllowedChanges>;
  /** Accept blank output for text that is not blank, as from a tool that removes unused imports. */
  allow_empty_output?: boolean;
}

/** For a built-in whose standard output is not safe: a config can log to it, or the tool alters what it prints. */
export interface InPlace {
  /** What replaces each flag for standard input, so that the tool rewrites `$FILENAME` when its output is in doubt. */
  in_place_flags?: Record<string, string[] | undefined>;
}

export type BuiltinFormatter = Formatter & Builtin & InPlace & { changes: Computed<Formatter, "layout" | "content"> };
