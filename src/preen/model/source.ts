import type { Range } from "../text/edit";

/** What a source is asked about. */
export interface SourceRequest {
  buf: number;
  filename: string;
  filetype: string;
  lines: string[];
  /** From 1. */
  row: number;
  /** In bytes, from 0. */
  col: number;
  /** The selection, or the position twice. Its end is exclusive. */
  range: Range;
  /** The parameters as the language client sent them. */
  params: object;
}

export interface SourceAction {
  title: string;
  action: (this: void) => void;
}

/** An LSP completion item. */
export interface CompletionItem {
  label: string;
  kind?: number;
  detail?: string;
  filterText?: string;
}

/** Returns its answer, or takes `done` and calls it later. */
export type SourceFunction<Answer> = (request: SourceRequest, done: (answer?: Answer) => void) => Answer | undefined;

export interface Source {
  /** Defaults to all. */
  filetypes?: string[];
  /** Whether it applies to a buffer. */
  condition?: (this: void, bufnr: number) => boolean | undefined;
  /** How long its answer is waited for. Defaults to 1000. */
  timeout_ms?: number;
  code_actions?: SourceFunction<SourceAction[]>;
  /** Gives Markdown. */
  hover?: SourceFunction<string | string[]>;
  completion?: SourceFunction<(CompletionItem | string)[]>;
  /** Characters that ask for completion by themselves. */
  trigger_characters?: string[];
}

export interface NamedSource {
  name: string;
  source: Source;
}

export type ServerConfig = Omit<vim.lsp.ClientConfig, "cmd">;

/** The language server under another name and with other callbacks, and the sources that it then has too. */
export interface Service {
  config: ServerConfig;
  sources: (this: void) => NamedSource[];
}
