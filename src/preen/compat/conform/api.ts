// `require("conform")`.
import type { FormatDone, FormatterChoice, SetupOptions, ToolTables } from "../../config/options";
import { exposeTables, settings, tables } from "../../config/state";
import { offerCommands } from "../install";
import { fieldOf, withAccessors, type Bag } from "../keys";
import type { LinesDone } from "./calls";
import { defaultOptions, formatOptions, setupOptions } from "./options";

const preen = lazy<typeof import("../../api")>();

const calls = () => lazy<typeof import("./calls")>();
const queries = () => lazy<typeof import("./queries")>();

vim.api.nvim_create_autocmd("User", {
  group: vim.api.nvim_create_augroup("preen.conform", {}),
  pattern: ["PreenFormatterPre", "PreenFormatterPost"],
  nested: true,
  callback: ({ match, data }) => {
    const { tool: name, error: failure } = data as { tool: string; error?: string };
    const err =
      failure === undefined ? undefined : lazy<typeof import("./errors")>().toError(`${name} failed: ${failure}`);
    const pattern = match === "PreenFormatterPre" ? "ConformFormatPre" : "ConformFormatPost";
    lazy<typeof import("../../report/activity")>().emit(pattern, { formatter: { name }, err });
  },
});

/** Saves are the engine's, unless a config has replaced a function that they go through in conform. */
function watchSaves({ format_on_save: before, format_after_save: after }: SetupOptions): void {
  const group = vim.api.nvim_create_augroup("Conform", {});
  const callback = (event: vim.api.AutocmdEvent) => {
    if (lazy<typeof import("./redirect")>().savesAreRedirected()) calls().formatForSave(event);
  };
  if (typeof before === "function") vim.api.nvim_create_autocmd("BufWritePre", { group, callback });
  if (typeof after === "function") vim.api.nvim_create_autocmd("BufWritePost", { group, callback, nested: true });
}

/** What the last call of `setup` passed on. */
let earlier: SetupOptions = {};

function setup(given: Bag = {}): void {
  if (typeof given !== "object") {
    preen.setup(given);
    return;
  }
  const options = setupOptions(given);
  // In conform, each call decides anew whether saving formats.
  for (const key of ["format_on_save", "format_after_save"] as const) {
    if (earlier[key] === settings[key]) options[key] ??= false;
  }
  earlier = options;
  // The entries are checked where they are used, once they are respelled.
  if (typeof options.formatters_by_ft === "object") {
    for (const [filetype, entry] of pairs(options.formatters_by_ft)) tables.formatters_by_ft[filetype] = entry;
    options.formatters_by_ft = undefined;
  }
  preen.setup(options);
  watchSaves(options);
  offerCommands();
}

const api = {
  setup,
  format(this: void, opts?: Bag, callback?: FormatDone) {
    return calls().format(formatOptions(opts), callback);
  },
  format_lines(this: void, names: string[], lines: string[], opts?: Bag, callback?: LinesDone) {
    return calls().formatList(names, lines, formatOptions(opts), callback);
  },
  formatexpr(this: void, opts?: Bag) {
    return calls().formatRange(formatOptions(opts));
  },
  list_formatters_for_buffer(this: void, bufnr?: number) {
    return queries().namesFor(bufnr);
  },
  resolve_formatters(this: void, names: FormatterChoice[], bufnr?: number, warns?: boolean, onlyFirst?: boolean) {
    return queries().availableAmong(names, bufnr, warns, onlyFirst);
  },
  list_formatters(this: void, bufnr?: number) {
    return queries().toRun({ bufnr, stop_after_first: false, lsp_format: "never" })[0];
  },
  list_formatters_to_run(this: void, bufnr?: number) {
    return queries().toRun({ bufnr });
  },
  list_all_formatters(this: void) {
    return preen.list_all_formatters();
  },
  get_formatter_info(this: void, name: string, bufnr?: number) {
    return preen.get_formatter_info(name, bufnr);
  },
  get_formatter_config(this: void, name: string, bufnr?: number) {
    return queries().configOf(name, bufnr);
  },
  will_fallback_lsp(this: void, opts?: Bag) {
    return queries().fallsBackToServers(formatOptions(opts));
  },
};

const shared = exposeTables({}, ["formatters_by_ft", "formatters"]) as ToolTables;

export = withAccessors(api, {
  formatters_by_ft: fieldOf(shared, "formatters_by_ft"),
  formatters: fieldOf(shared, "formatters"),
  notify_on_error: fieldOf(settings, "notify_on_error"),
  notify_no_formatters: fieldOf(settings, "notify_no_formatters"),
  default_format_opts: {
    get: () => settings.default_format_opts,
    set: (value: unknown) => {
      settings.default_format_opts = defaultOptions(value ?? {});
    },
  },
});
