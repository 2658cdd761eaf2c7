import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { Tool, ToolKind } from "../model/tool";
import { LAUNCHER, LINT_ON, PATH_MAP, type Fields } from "./options";
import { BOOLEAN, check, choice, either, FUNCTION, listOf, NUMBER, record, STRING, TABLE, type Problem } from "./shape";

const STRINGS = listOf(STRING, "a list of strings");
const ARGS = either(listOf(either(STRING, NUMBER), "a list of strings"), STRING, FUNCTION);
const MARKER = either(STRING, record({ file: STRING, pattern: STRING }, { expects: "{ file, pattern }" }));
const MARKERS = listOf(MARKER, "a list of file names");
const EXIT_CODES = listOf(NUMBER, "a list of numbers");
const FORMS = either(STRING, STRINGS);
const DAEMON = record({ status: STRINGS, absent: STRING, stop: STRINGS });
const PATHS_FIELDS = { env: TABLE, unless: MARKERS, instead_of: STRINGS, args: STRINGS, walks: choice("root", "tree") };
const MUTED_SETTING = record({ file: STRING, pattern: STRING, replacement: STRING, without_args: STRINGS });
const BASE = choice(0, 1);
const IGNORE_LIST = record({
  files: STRINGS,
  syntax: choice("gitignore", "glob", "fnmatch", "fnmatch-name", "regex", "regex-rooted", "regex-name"),
  keys: STRINGS,
  read: FUNCTION,
  scope: choice("nearest", "layered"),
  only: BOOLEAN,
  for_auto: BOOLEAN,
  unless_flags: STRINGS,
  unless_files: STRINGS,
});

const TOOL_FIELDS: Fields<Tool<unknown>> = {
  meta: TABLE,
  command: either(STRING, FUNCTION),
  args: ARGS,
  prepend_args: ARGS,
  append_args: ARGS,
  added_args: FUNCTION,
  flags: record({ global: STRINGS, aliases: TABLE }),
  placeholders: either(TABLE, FUNCTION),
  runs_command: BOOLEAN,
  stdin: BOOLEAN,
  cwd: either(STRING, FUNCTION),
  root_markers: MARKERS,
  preferred_root: FUNCTION,
  require_cwd: BOOLEAN,
  local_dirs: STRINGS,
  launcher: LAUNCHER,
  path_map: PATH_MAP,
  env: either(TABLE, FUNCTION),
  clear_env: BOOLEAN,
  condition: FUNCTION,
  ignore_patterns: either(STRING, STRINGS),
  ignore_lists: either(listOf(IGNORE_LIST, "a list of ignore lists"), choice("host")),
  error_lines: STRINGS,
  skip_lines: STRINGS,
  require_file: either(STRING, record({ file: STRING, pattern: STRING }, { items: MARKER, expects: MARKERS.expects })),
  skip_on_errors: BOOLEAN,
  timeout_ms: NUMBER,
  one_at_a_time: BOOLEAN,
  default_config: record({ path: STRING, flag: STRING, position: NUMBER, names: MARKERS }),
  executes_code: either(BOOLEAN, MARKERS),
  real_path: either(BOOLEAN, STRING, record({ instead_of: STRING, args: STRINGS }), FUNCTION),
  muted_settings: listOf(MUTED_SETTING, "a list of settings"),
  tmpfile_format: STRING,
  temp_dir: STRING,
  inherit: either(BOOLEAN, STRING),
  options: TABLE,
};

const FORMATTER_FIELDS: Fields<Formatter> = {
  ...TOOL_FIELDS,
  range_args: ARGS,
  exit_codes: EXIT_CODES,
  retry_args: FUNCTION,
  read_output: FUNCTION,
  daemon: DAEMON,
  paths: record({ ...PATHS_FIELDS, changed: STRINGS, unchanged: STRINGS, failed: STRINGS, write_args: STRINGS }),
  format: FUNCTION,
  lsp: record({ name: STRING, action: STRING }),
  side_effect_free: BOOLEAN,
  changes: either(choice("layout", "content", "anything"), FUNCTION),
  allow_empty_output: BOOLEAN,
};

const LINTER_FIELDS: Fields<Linter> = {
  ...TOOL_FIELDS,
  name: STRING,
  stream: choice("stdout", "stderr", "both"),
  parser: FUNCTION,
  lint: FUNCTION,
  exit_codes: either(EXIT_CODES, choice("any")),
  positions: record({
    unit: choice("byte", "codepoint", "utf16", "grapheme", "tab-expanded", "display", "cell"),
    base: BASE,
    line_base: BASE,
    end_inclusive: BOOLEAN,
    tab_width: NUMBER,
    tab_stops: BOOLEAN,
    line_breaks: STRINGS,
    bom: choice("counted", "skipped"),
  }),
  severities: TABLE,
  severity: choice(1, 2, 3, 4),
  source: STRING,
  rule_url: STRING,
  suppress: record({ above: FORMS, after: FORMS, file: FORMS, separator: STRING }),
  fix: either(record(FORMATTER_FIELDS, { open: true }), BOOLEAN),
  temp_file: BOOLEAN,
  asked: BOOLEAN,
  scope: choice("file", "project"),
  daemon: DAEMON,
  paths: record({ ...PATHS_FIELDS, project: either(STRINGS, FUNCTION) }),
  lint_on: LINT_ON,
  filter: FUNCTION,
  postprocess: FUNCTION,
  message_format: STRING,
  diagnostic_config: TABLE,
};

const SHAPES = {
  formatter: record(FORMATTER_FIELDS, { open: true, expects: "a table" }),
  linter: record(LINTER_FIELDS, { open: true, expects: "a table" }),
};

/** What is wrong with the fields of a definition or an override. */
export function fieldProblems(kind: ToolKind, name: string, definition: unknown): Problem[] {
  return check(SHAPES[kind], definition, `${kind}s.${name}`);
}

/** What a finished definition lacks in order to run. */
export function missingField(kind: ToolKind, name: string, definition: Formatter & Linter): string | undefined {
  const { command, format, lsp, lint, parser, default_config: config } = definition;
  const path = `${kind}s.${name}`;
  if (config?.path !== undefined && config.flag === undefined)
    return `${path}.default_config: needs a flag for its path`;
  if (kind === "formatter") {
    return (command ?? format ?? lsp) === undefined ? `${path}: needs a command or a format function` : undefined;
  }
  if (lint !== undefined) return undefined;
  if (command === undefined) return `${path}: needs a command or a lint function`;
  return parser === undefined ? `${path}: needs a parser for its output` : undefined;
}
