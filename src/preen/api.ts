// The public API. Each function loads what it needs on first use.
import type { FormatDone, FormatOptions, LintOptions, SetupOptions, ToolTables } from "./config/options";
import { exposeTables } from "./config/state";
import type { Formatter } from "./model/formatter";
import type { FormatterInfo } from "./format/describe";
import type { LinesDone, LinesResult } from "./format/lines";

const setup = () => lazy<typeof import("./setup")>();
const describe = () => lazy<typeof import("./format/describe")>();
const activity = () => lazy<typeof import("./report/activity")>();

/** @noSelf */
interface Api {
  /** Adds to the configuration. It is optional, and may be called again. */
  setup(opts?: SetupOptions): void;
  /** Formats a buffer, and returns whether any formatter was tried. */
  format(opts?: FormatOptions, callback?: FormatDone): boolean;
  /** Formats lines that are in no buffer. Returns an error or nothing, and the lines. */
  format_lines(names: string[], lines: string[], opts?: FormatOptions, callback?: LinesDone): LinesResult;
  /** For 'formatexpr'. */
  formatexpr(opts?: FormatOptions): number;
  /** The buffer's formatters that are available. */
  list_formatters(bufnr?: number): FormatterInfo[];
  /** The formatters that `format` would run, and whether it would use a language server. */
  list_formatters_to_run(bufnr?: number): LuaMultiReturn<[FormatterInfo[], boolean]>;
  /** The formatters of every filetype. */
  list_all_formatters(): FormatterInfo[];
  /** Whether a formatter can run in a buffer, and with which program. */
  get_formatter_info(name: string, bufnr?: number): FormatterInfo;
  /** A formatter's definition with your changes merged in. */
  get_formatter_config(name: string, bufnr?: number): Formatter | undefined;
  /** Starts the named linters, or those of the buffer's filetype. */
  try_lint(names?: string | string[], opts?: LintOptions): void;
  /** The linters at work in a buffer, or in any. */
  get_running(bufnr?: number): string[];
  /** The diagnostic namespace of a linter. */
  get_namespace(name: string): number;
  /** The tools at work in a buffer, as text for 'statusline'. */
  status(bufnr?: number): string;
}

const api: Api = {
  setup: (opts) => {
    setup().setup(opts ?? {});
  },
  format: (opts, callback) => {
    const { formatBuffer } = lazy<typeof import("./format/run")>();
    return formatBuffer(opts ?? {}, (failure, didEdit) => callback?.(failure, didEdit)) !== undefined;
  },
  format_lines: (names, lines, opts, callback) =>
    lazy<typeof import("./format/lines")>().formatLines(names, lines, opts ?? {}, callback),
  formatexpr: (opts) => lazy<typeof import("./format/formatexpr")>().formatexpr(opts ?? {}),
  list_formatters: (bufnr) => describe().availableFormatters(bufnr),
  list_formatters_to_run: (bufnr) => describe().formattersToRun(bufnr),
  list_all_formatters: () => describe().allFormatters(),
  get_formatter_info: (name, bufnr) => describe().formatterInfo(name, bufnr),
  get_formatter_config: (name, bufnr) => describe().formatterConfig(name, bufnr),
  try_lint: (names, opts) => {
    if (vim.fn.exists("#preen.server") === 0) setup().watchForServer();
    lazy<typeof import("./lint/run")>().lintBuffer(names, opts ?? {});
  },
  get_running: (bufnr) => activity().runningTools(bufnr, "linter"),
  get_namespace: (name) => lazy<typeof import("./lint/publish")>().namespaceOf(name),
  status: (bufnr) => activity().statusText(bufnr ?? 0),
};

export = exposeTables(api, ["formatters_by_ft", "formatters", "linters_by_ft", "linters"]) as Api & ToolTables;
