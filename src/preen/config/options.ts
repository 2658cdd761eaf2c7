import type { Formatter } from "../model/formatter";
import type { Linter, LintTrigger } from "../model/linter";
import type { Source } from "../model/source";
import type { Range } from "../text/edit";

export type LspFormat = "never" | "fallback" | "prefer" | "first" | "last";

/** The format options that can have defaults, for all buffers or for a filetype. */
export interface DefaultFormatOptions {
  /** How long to hold the editor. Defaults to 1000, and has no effect with `async`. */
  timeout_ms?: number;
  /** Whether and when language servers format. Defaults to `never`. */
  lsp_format?: LspFormat;
  /** Show no notices. */
  quiet?: boolean;
  /** Run only the first formatter that is available. */
  stop_after_first?: boolean;
  /** Make the change part of the previous undo step. */
  undojoin?: boolean;
  /** Use only the language server with this id. */
  id?: number;
  /** Use only the language server with this name. */
  name?: string;
  /** Use only the language servers that this accepts. */
  filter?: (this: void, client: vim.lsp.Client) => boolean | undefined;
  /** Sent to language servers with the request. */
  formatting_options?: Record<string, unknown>;
  /** Touch only the lines that differ from git's copy. */
  changed?: boolean;
}

/** A formatter's name, or several of which the first available one runs. */
export type FormatterChoice = string | string[];

export interface FormatOptions extends DefaultFormatOptions {
  /** Defaults to the current buffer. */
  bufnr?: number;
  /** Return at once. The result is dropped if the buffer changes first. */
  async?: boolean;
  /** Only report whether the buffer would change. */
  dry_run?: boolean;
  /** Run these in place of the filetype's formatters. */
  formatters?: FormatterChoice[];
  /** Defaults to the selection in visual mode. */
  range?: Range;
}

export type FormatDone = (failure: string | undefined, didEdit: boolean | undefined) => void;

export interface LintOptions {
  /** Defaults to the current buffer. */
  bufnr?: number;
  /** Run every linter here, in place of its own root. */
  cwd?: string;
  /** Show no notice for a linter that fails or is missing. */
  ignore_errors?: boolean;
  /** `stdin` keeps the linters that can read unsaved text; a function keeps those it accepts. */
  filter?: "stdin" | ((this: void, linter: Linter) => boolean | undefined);
  /** Gets a copy of each linter, and returns the one to run. */
  wrap_linter?: (this: void, linter: Linter) => Linter;
}

/** A list of names that also holds options. */
export type FormatterList = DefaultFormatOptions & Record<number, FormatterChoice>;

/** A value, or a function of the buffer that gives it. */
export type PerBuffer<Value> = Value | ((this: void, bufnr: number) => Value | undefined);

/** Gives the options for this save, or nothing to skip it, and optionally a callback. */
export type SaveFunction = (bufnr: number) => LuaMultiReturn<[FormatOptions | boolean | undefined, FormatDone?]>;

/** Users may edit or replace these at any time. */
export interface ToolTables {
  /** Formatters by filetype. `*` adds to every filetype, and `_` serves those with no entry. */
  formatters_by_ft: Record<string, PerBuffer<FormatterList> | undefined>;
  /** Your own formatters, and changes to the built-in ones. */
  formatters: Record<string, PerBuffer<Formatter> | undefined>;
  /** Linters by filetype, with `*` and `_` as for formatters. */
  linters_by_ft: Record<string, PerBuffer<string[]> | undefined>;
  /** Your own linters, and changes to the built-in ones. */
  linters: Record<string, PerBuffer<Linter> | undefined>;
}

export interface ServerOptions {
  /** Linters' fixes as code actions. Defaults to `true`. */
  fixes?: boolean;
  /** The filetype's formatters, for `vim.lsp.buf.format()`. Defaults to `false`. */
  formatting?: boolean;
}

export interface Settings {
  /** Defaults for every call of `format`. */
  default_format_opts: DefaultFormatOptions;
  /** Format before each write. */
  format_on_save: boolean | FormatOptions | SaveFunction;
  /** Format in the background after each write, then write again. */
  format_after_save: boolean | FormatOptions | SaveFunction;
  /** Run the on-save formatters while you pause, so that saving does not wait. */
  format_ahead: boolean;
  /** How long typing must pause before they start. */
  format_ahead_delay_ms: number;
  /** Show a notice when a formatter fails. */
  notify_on_error: boolean;
  /** Show a notice when none of a filetype's formatters is available. */
  notify_no_formatters: boolean;
  /** When linters run by themselves. */
  lint_on: LintTrigger[] | boolean;
  /** How long editing must pause before linters run. */
  lint_debounce_ms: number;
  /** When a linter without its own `timeout_ms` is stopped. */
  lint_timeout_ms: number;
  /** How many findings one linter may show in one buffer. */
  max_findings: number;
  /** How much a tool may print before it is stopped. */
  max_output_bytes: number;
  /** The largest closed file that a run over files reads. */
  max_file_bytes: number;
  /** Where temporary copies go, in place of the file's own folder. */
  temp_dir?: string;
  /** Let the project's own files choose the tools, for filetypes with nothing configured. */
  auto: boolean;
  /** What preen's in-process language server offers. `false` never starts it. */
  server: boolean | ServerOptions;
  /** Code-action, hover and completion sources by name. `true` turns a built-in one on. */
  sources: Record<string, Source | boolean | undefined>;
  /** When tools that run project code wait for `:Preen trust`. */
  trust: boolean | "strict";
  /** The lowest of `vim.log.levels` that is logged. */
  log_level: number;
}

export interface SetupOptions extends Partial<ToolTables>, Partial<Settings> {}
