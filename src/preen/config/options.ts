// Each option is declared here once. Its type, default and check come from its shape, and its row in the manual from
// its comment.
import type { Formatter } from "../model/formatter";
import type { Launcher, PathMap } from "../model/launcher";
import type { Linter } from "../model/linter";
import type { Source } from "../model/source";
import type { Computed } from "../model/tool";
import type { Range } from "../text/edit";
import {
  BOOLEAN,
  choice,
  either,
  FUNCTION,
  listOf,
  mapOf,
  NUMBER,
  record,
  STRING,
  TABLE,
  withDefault,
  type Given,
  type Shape,
  type Values,
} from "./shape";

/** One shape for each key of a type that is declared by itself, so that the compiler keeps the two in step. */
export type Fields<Options> = Record<keyof Options, Shape>;

const MIB = 2 ** 20;
const NAMES = listOf(STRING, "a list of names");
const FORMATTER_CHOICE = either(STRING, NAMES);

/** A formatter's name, or several of which the first available one runs. */
export type FormatterChoice = string | string[];

function isPosition(value: unknown): boolean {
  const [line, column] = type(value) === "table" ? (value as unknown[]) : [];
  return typeof line === "number" && typeof column === "number";
}

const RANGE: Shape<Range> = {
  expects: '{ start = { line, column }, ["end"] = { line, column } }',
  type: "table",
  test: (range: Record<string, unknown>) => isPosition(range.start) && isPosition(range.end),
};

export const DEFAULT_FORMAT_FIELDS = {
  /** How long to hold the editor: 1000, plus the tools' own `timeout_ms`. No effect with `async`. */
  timeout_ms: NUMBER,
  /** With `"background"`, a format that runs out of time goes on, and a save is written again. */
  on_timeout: choice("cancel", "background"),
  /** When language servers format: `"never"`, the default, `"fallback"`, `"prefer"`, `"first"` or `"last"`. */
  lsp_format: choice("never", "fallback", "prefer", "first", "last"),
  /** Show no notices. */
  quiet: BOOLEAN,
  /** Run only the first formatter that is available. */
  stop_after_first: BOOLEAN,
  /** Make the change part of the previous undo step. */
  undojoin: BOOLEAN,
  /** Use only the language server with this id. */
  id: NUMBER,
  /** Use only the language server with this name. */
  name: STRING,
  /** Use only the language servers that this function accepts. */
  filter: FUNCTION as Shape<(this: void, client: vim.lsp.Client) => boolean | undefined>,
  /** Sent to language servers with the request. */
  formatting_options: TABLE as Shape<Record<string, unknown>>,
  /** Touch only the lines that differ from git's index, unsaved edits included. */
  changed: BOOLEAN,
};

const CALL_FIELDS = {
  /** Defaults to the current buffer. */
  bufnr: NUMBER,
  /** Run these in place of the filetype's formatters. */
  formatters: listOf(FORMATTER_CHOICE, "a list of names"),
  /** Return at once. The result is dropped if the buffer changes first. */
  async: BOOLEAN,
  /** Only report, through `did_edit`, whether the buffer would change. */
  dry_run: BOOLEAN,
  /** `{ start = { line, col }, ["end"] = { line, col } }`, lines from 1 and bytes from 0. Defaults to the selection. */
  range: RANGE,
};

export const FORMAT_FIELDS = vim.tbl_extend("force", CALL_FIELDS, DEFAULT_FORMAT_FIELDS);

export const LINT_FIELDS = {
  /** Defaults to the current buffer. */
  bufnr: NUMBER,
  /** Run every linter here, and not from its own project root. */
  cwd: STRING,
  /** Show no notice for a linter that fails or is missing. */
  ignore_errors: BOOLEAN,
  /** `"stdin"` keeps the linters that can read unsaved text; a function of the linter keeps those it accepts. */
  filter: either(choice("stdin"), FUNCTION as Shape<(this: void, linter: Linter) => boolean | undefined>),
  /** Gets a copy of each linter and returns the one to run, for example with another `command` or `parser`. */
  wrap_linter: FUNCTION as Shape<(this: void, linter: Linter) => Linter>,
};

/** The format options that can have defaults, for all buffers or for a filetype. */
export interface DefaultFormatOptions extends Given<typeof DEFAULT_FORMAT_FIELDS> {}
export interface FormatOptions extends Given<typeof FORMAT_FIELDS> {}
export interface LintOptions extends Given<typeof LINT_FIELDS> {}

export type FormatDone = (failure: string | undefined, didEdit: boolean | undefined) => void;

/** A list of names that also holds options. */
export type FormatterList = DefaultFormatOptions & Record<number, FormatterChoice>;

/** A value, or a function of the buffer that gives it. */
export type PerBuffer<Value> = Value | ((this: void, bufnr: number) => Value | undefined);

/** Gives the options for this save, or nothing to skip it, and optionally a callback. */
export type SaveFunction = (bufnr: number) => LuaMultiReturn<[FormatOptions | boolean | undefined, FormatDone?]>;

export const FORMAT_OPTIONS = record<FormatOptions>(FORMAT_FIELDS);
export const LINT_OPTIONS = record<LintOptions>(LINT_FIELDS);
export const FORMATTER_LIST = record<FormatterList>(DEFAULT_FORMAT_FIELDS, {
  items: FORMATTER_CHOICE,
  expects: "a list of names",
});
export const LINTER_LIST = NAMES;
export const LINT_ON = either(listOf(choice("open", "save", "format", "edit"), "a list of triggers"), BOOLEAN);

const SOURCE_FIELDS: Fields<Source> = {
  filetypes: NAMES,
  condition: FUNCTION,
  timeout_ms: NUMBER,
  code_actions: FUNCTION,
  hover: FUNCTION,
  completion: FUNCTION,
  trigger_characters: listOf(STRING, "a list of characters"),
};

const SERVER_FIELDS = {
  /** Linters' fixes as code actions. Defaults to `true`. */
  fixes: BOOLEAN,
  /** The filetype's formatters, for `vim.lsp.buf.format()`. Defaults to `false`. */
  formatting: BOOLEAN,
};

export interface ServerOptions extends Given<typeof SERVER_FIELDS> {}

const ON_SAVE = either(FORMAT_OPTIONS, BOOLEAN, FUNCTION as Shape<SaveFunction>);

const OFF: Shape = { expects: "false", type: "boolean", values: [false] };
const LAUNCHER_WORDS = record({ executes_code: BOOLEAN }, { items: STRING, expects: "a list of strings" });
export const LAUNCHER = either(LAUNCHER_WORDS, FUNCTION, OFF) as Shape<Computed<Formatter | Linter, Launcher | false>>;
export const PATH_MAP = either(mapOf(STRING), FUNCTION, OFF) as Shape<Computed<Formatter | Linter, PathMap | false>>;

function perBuffer<Value>(shape: Shape<Value>) {
  return mapOf(either(shape, FUNCTION) as Shape<PerBuffer<Value>>);
}

/** Users may edit or replace these at any time. A definition's fields are checked when it is first used. */
export const TABLE_FIELDS = {
  /** Formatters by filetype; see [Formatting](formatting.md#choosing-formatters). */
  formatters_by_ft: withDefault(perBuffer(FORMATTER_LIST), {}),
  /** Linters by filetype; see [Linting](linting.md#when-linters-run). */
  linters_by_ft: withDefault(perBuffer(LINTER_LIST), {}),
  /** Your own formatters, and changes to the built-in ones. */
  formatters: withDefault(perBuffer(TABLE as Shape<Formatter>), {}),
  /** Your own linters, and changes to the built-in ones. */
  linters: withDefault(perBuffer(TABLE as Shape<Linter>), {}),
};

export const SETTING_FIELDS = {
  /** Let the project's own files choose the tools, for filetypes with nothing configured. */
  auto: withDefault(BOOLEAN, false),
  /** Defaults for every format. */
  default_format_opts: withDefault(record<DefaultFormatOptions>(DEFAULT_FORMAT_FIELDS), {}),
  /** Format before each write. */
  format_on_save: withDefault(ON_SAVE, false),
  /** Format in the background after each write, then write again. */
  format_after_save: withDefault(ON_SAVE, false),
  /** Run the on-save formatters while you pause, so that saving does not wait. */
  format_ahead: withDefault(BOOLEAN, false),
  /** How long typing must pause before they start. */
  format_ahead_delay_ms: withDefault(NUMBER, 150),
  /** Show a notice when a formatter fails. */
  notify_on_error: withDefault(BOOLEAN, true),
  /** Show a notice when none of a filetype's formatters is installed. */
  notify_no_formatters: withDefault(BOOLEAN, true),
  /** Any of `"open"`, `"save"`, `"format"` and `"edit"`; `true` is all, `false` none. */
  lint_on: withDefault(LINT_ON, true),
  /** How long editing must pause before linters run. */
  lint_debounce_ms: withDefault(NUMBER, 200),
  /** When a linter without its own `timeout_ms` is stopped. */
  lint_timeout_ms: withDefault(NUMBER, 120000),
  /** How many findings one linter may show in one buffer. The most severe are kept. */
  max_findings: withDefault(NUMBER, 10000),
  /** How much a tool may print before it is stopped. */
  max_output_bytes: withDefault(NUMBER, 64 * MIB),
  /** The largest closed file that a run over files takes on. */
  max_file_bytes: withDefault(NUMBER, 32 * MIB),
  /** Where temporary copies go, in place of the file's own folder. */
  temp_dir: STRING,
  /** What runs every tool's command; see [Platforms](platforms.md#tools-that-live-elsewhere). */
  launcher: LAUNCHER,
  /** Where launched tools see the folders of this machine. */
  path_map: PATH_MAP,
  /** `false`, or `{ fixes = true, formatting = false }`; see [Linting](linting.md#fixes). */
  server: withDefault(either(BOOLEAN, record<ServerOptions>(SERVER_FIELDS)), true),
  /** Code-action, hover and completion sources; see [Linting](linting.md#sources-in-lua). */
  sources: withDefault(mapOf(either(BOOLEAN, record<Source>(SOURCE_FIELDS))), {}),
  /** When project code may run: `true`, `"strict"` or `false`; see [Security](security.md). */
  trust: withDefault(either(BOOLEAN, choice("strict")), true),
  /** The lowest of `vim.log.levels` that is logged. 3 is `WARN`; `DEBUG` also logs every command. */
  log_level: withDefault(NUMBER, 3),
};

export const SETUP_FIELDS = vim.tbl_extend("force", TABLE_FIELDS, SETTING_FIELDS);

export interface ToolTables extends Values<typeof TABLE_FIELDS> {}
export interface Settings extends Values<typeof SETTING_FIELDS> {}
export interface SetupOptions extends Given<typeof SETUP_FIELDS> {}
