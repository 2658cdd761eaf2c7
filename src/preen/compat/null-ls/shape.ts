// Sources, as null-ls users write them.
import type { Fields } from "../../config/options";
import { BOOLEAN, choice, either, FUNCTION, listOf, NUMBER, STRING, TABLE, type Shape } from "../../config/shape";
import type { Words } from "../supply";

export type Names = (string | string[])[];

/** @noSelf */
export interface ConditionUtils {
  has_file(...names: Names): boolean;
  root_has_file(...names: Names): boolean;
  root_has_file_matches(pattern: string): boolean;
  root_matches(pattern: string): boolean;
}

export interface Params {
  bufnr: number;
  bufname: string;
  /** With an empty last line, for the final newline. */
  content: string[];
  filetype: string;
  ft: string;
  root: string;
  method: string;
  lsp_method?: string;
  lsp_params?: object;
  client_id?: number;
  options?: { tabSize: number; insertSpaces: boolean };
  row: number;
  col: number;
  range?: Result;
  word_to_complete?: string;
  command?: string;
  cwd?: string;
  temp_path?: string;
  output?: unknown;
  err?: string;
  get_source: (this: void) => NullSource;
  get_config: (this: void) => object;
}

export type Done<Value = unknown> = (value?: Value) => void;
export type FromParams<Value> = Value | ((params: Params) => Value | undefined);

/** A diagnostic or an edit. Rows and columns count from 1, the end is exclusive, and numbers may be strings. */
export interface Result {
  row?: number | string;
  col?: number | string;
  end_row?: number | string;
  end_col?: number | string;
  message?: string;
  severity?: number;
  code?: string | number;
  source?: string;
  filename?: string;
  bufnr?: number;
  text?: string;
}

/** Which program runs, and how. */
export interface ProgramOptions {
  command?: FromParams<string>;
  args?: FromParams<string[]>;
  extra_args?: FromParams<string[]>;
  prepend_extra_args?: boolean;
  env?: FromParams<Record<string, string>>;
  cwd?: FromParams<string>;
  timeout?: number;
  temp_dir?: string;
  prefer_local?: boolean | string;
  only_local?: boolean | string;
  dynamic_command?: (this: void, params: Params, done: Done<string>) => string | undefined;
  runtime_condition?: (this: void, params: Params) => unknown;
}

export interface GeneratorOptions extends ProgramOptions {
  to_stdin?: boolean;
  to_temp_file?: boolean;
  from_temp_file?: boolean;
  from_stderr?: boolean;
  ignore_stderr?: boolean;
  format?: "raw" | "line" | "json" | "json_raw";
  check_exit_code?: number[] | ((code: number, stderr: string) => unknown);
  /** What it is called with depends on `format`. */
  on_output?: (this: void, subject: unknown, second?: unknown) => unknown;
  use_cache?: boolean;
  multiple_files?: boolean;
}

/** A function, or else the options of a program. */
export interface Generator {
  fn?: (this: void, params: Params, done?: Done) => unknown;
  async?: boolean;
  multiple_files?: boolean;
  opts?: GeneratorOptions;
  source_id?: number;
}

export interface SourceOptions extends GeneratorOptions {
  meta?: object;
  /** In place of all the options of a source from `make_builtin`. */
  generator_opts?: GeneratorOptions;
  name?: string;
  method?: string | string[];
  filetypes?: string[];
  extra_filetypes?: string[];
  disabled_filetypes?: string[];
  condition?: (this: void, utils: ConditionUtils) => unknown;
  filter?: (this: void, result: unknown) => unknown;
  diagnostic_config?: object;
  diagnostics_format?: string;
  diagnostics_postprocess?: (this: void, diagnostic: vim.Diagnostic) => void;
  config?: { filter_actions?: (this: void, title: string) => unknown };
}

export interface NullSource extends SourceOptions {
  generator?: Generator;
  /** The options of its generator, where configs look for the command. */
  _opts?: GeneratorOptions;
  _factory?: (this: void, options?: GeneratorOptions) => Generator;
  /** A built-in's name in preen's catalog. */
  _builtin?: string;
  /** The linter whose fixes stand in for this built-in's code actions. */
  _fixes_of?: string;
  /** A built-in that preen lacks, and what to say when it is registered. */
  _missing?: string;
}

/** A source as `get_sources` gives it. Its tables are the user's to change. */
export interface Registered {
  id: number;
  name: string;
  /** With `_all` for any filetype that is not `false`. */
  filetypes: Record<string, boolean | undefined>;
  methods: Record<string, boolean | undefined>;
  generator: Generator;
  config?: object;
  _disabled?: boolean;
  _given: NullSource;
}

export const NAMES = listOf(STRING, "a list of names");
export const TIMEOUT: Shape = { type: "number" };
const ARGS = either(listOf(either(STRING, NUMBER), "a list of strings"), FUNCTION);

const PROGRAM_FIELDS: Fields<ProgramOptions> = {
  command: either(STRING, FUNCTION),
  args: ARGS,
  extra_args: ARGS,
  prepend_extra_args: BOOLEAN,
  env: either(TABLE, FUNCTION),
  cwd: either(STRING, FUNCTION),
  timeout: TIMEOUT,
  temp_dir: STRING,
  prefer_local: either(BOOLEAN, STRING),
  only_local: either(BOOLEAN, STRING),
  dynamic_command: FUNCTION,
  runtime_condition: FUNCTION,
};

export const GENERATOR_FIELDS: Fields<GeneratorOptions> = {
  ...PROGRAM_FIELDS,
  to_stdin: BOOLEAN,
  to_temp_file: BOOLEAN,
  from_temp_file: BOOLEAN,
  from_stderr: BOOLEAN,
  ignore_stderr: BOOLEAN,
  format: choice("raw", "line", "json", "json_raw"),
  check_exit_code: either(listOf(NUMBER, "a list of numbers"), FUNCTION),
  on_output: FUNCTION,
  // It only saves time, so it may do nothing.
  use_cache: BOOLEAN,
  multiple_files: BOOLEAN,
};

export const WITH_FIELDS: Fields<SourceOptions> = {
  ...GENERATOR_FIELDS,
  meta: TABLE,
  generator_opts: TABLE,
  name: STRING,
  method: either(STRING, NAMES),
  filetypes: NAMES,
  extra_filetypes: NAMES,
  disabled_filetypes: NAMES,
  condition: FUNCTION,
  filter: FUNCTION,
  diagnostic_config: TABLE,
  diagnostics_format: STRING,
  diagnostics_postprocess: FUNCTION,
  config: TABLE,
};

export const NATIVE_WAYS: Words = {
  _: "define the tool in formatters.NAME or linters.NAME",
  on_output: "use parser in linters.NAME",
};

export function methodsOf({ method }: NullSource): string[] {
  return typeof method === "string" ? [method] : (method ?? []);
}
