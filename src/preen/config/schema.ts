import type { Source } from "../model/source";
import type { DefaultFormatOptions, FormatOptions, LintOptions, SetupOptions } from "./options";
import { BOOLEAN, choice, either, FUNCTION, listOf, mapOf, NUMBER, record, STRING, TABLE, type Shape } from "./shape";

/** One shape for each key, so that the compiler keeps the schema and the types in step. */
export type Fields<Options> = Record<keyof Options, Shape>;

const NAMES = listOf(STRING, "a list of names");
const FORMATTER_CHOICE = either(STRING, NAMES);

function isPosition(value: unknown): boolean {
  const [line, column] = type(value) === "table" ? (value as unknown[]) : [];
  return typeof line === "number" && typeof column === "number";
}

const RANGE: Shape = {
  expects: '{ start = { line, column }, ["end"] = { line, column } }',
  types: { table: (range: Record<string, unknown>) => isPosition(range.start) && isPosition(range.end) },
};

export const DEFAULT_FORMAT_FIELDS: Fields<DefaultFormatOptions> = {
  timeout_ms: NUMBER,
  lsp_format: choice("never", "fallback", "prefer", "first", "last"),
  quiet: BOOLEAN,
  stop_after_first: BOOLEAN,
  undojoin: BOOLEAN,
  id: NUMBER,
  name: STRING,
  filter: FUNCTION,
  formatting_options: TABLE,
  changed: BOOLEAN,
};

export const FORMAT_FIELDS: Fields<FormatOptions> = vim.tbl_extend("force", DEFAULT_FORMAT_FIELDS, {
  bufnr: NUMBER,
  async: BOOLEAN,
  dry_run: BOOLEAN,
  formatters: listOf(FORMATTER_CHOICE, "a list of names"),
  range: RANGE,
});

export const LINT_FIELDS: Fields<LintOptions> = {
  bufnr: NUMBER,
  cwd: STRING,
  ignore_errors: BOOLEAN,
  filter: either(choice("stdin"), FUNCTION),
  wrap_linter: FUNCTION,
};

export const FORMAT_OPTIONS = record(FORMAT_FIELDS);
export const LINT_OPTIONS = record(LINT_FIELDS);
export const FORMATTER_LIST = record(DEFAULT_FORMAT_FIELDS, { items: FORMATTER_CHOICE, expects: "a list of names" });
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

const ON_SAVE = either(FORMAT_OPTIONS, BOOLEAN, FUNCTION);
// A definition's fields are checked when it is first used, which keeps start-up short.
const DEFINITIONS = mapOf(either(TABLE, FUNCTION));

export const SETUP_FIELDS: Fields<SetupOptions> = {
  formatters_by_ft: mapOf(either(FORMATTER_LIST, FUNCTION)),
  formatters: DEFINITIONS,
  linters_by_ft: mapOf(either(LINTER_LIST, FUNCTION)),
  linters: DEFINITIONS,
  default_format_opts: record(DEFAULT_FORMAT_FIELDS),
  format_on_save: ON_SAVE,
  format_after_save: ON_SAVE,
  format_ahead: BOOLEAN,
  format_ahead_delay_ms: NUMBER,
  notify_on_error: BOOLEAN,
  notify_no_formatters: BOOLEAN,
  lint_on: LINT_ON,
  lint_debounce_ms: NUMBER,
  lint_timeout_ms: NUMBER,
  max_findings: NUMBER,
  max_output_bytes: NUMBER,
  max_file_bytes: NUMBER,
  temp_dir: STRING,
  auto: BOOLEAN,
  server: either(BOOLEAN, record({ fixes: BOOLEAN, formatting: BOOLEAN })),
  sources: mapOf(either(BOOLEAN, record(SOURCE_FIELDS))),
  trust: either(BOOLEAN, choice("strict")),
  log_level: NUMBER,
};
