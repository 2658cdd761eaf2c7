// `require("conform")`.
import { adapters } from "../../config/adapters";
import type { FormatDone, SetupOptions, ToolTables } from "../../config/options";
import { exposeTables, settings, tables } from "../../config/state";
import type { Formatter } from "../../model/formatter";
import type { LinesDone, LinesResult } from "../../format/lines";
import { offerCommands } from "../install";
import { fieldOf, withAccessors, type Bag } from "../keys";
import { ownModule } from "../own-module";
import { defaultOptions, formatOptions, formatterList, setupOptions } from "./options";

const preen = lazy<typeof import("../../api")>();

const queries = () => lazy<typeof import("./queries")>();

adapters.conform = {
  respell: (kind, entry) => (kind === "formatter" ? formatterList(entry) : undefined),
  builtin: (kind, name) => (kind === "formatter" ? (ownModule("conform.formatters", name) as Formatter) : undefined),
};

vim.api.nvim_create_autocmd("User", {
  group: vim.api.nvim_create_augroup("preen.conform", {}),
  pattern: ["PreenFormatterPre", "PreenFormatterPost"],
  nested: true,
  callback: ({ match, data }) => {
    const { tool: name, error: failure } = data as { tool: string; error?: string };
    const err = failure === undefined ? undefined : { message: `${name} failed: ${failure}` };
    const pattern = match === "PreenFormatterPre" ? "ConformFormatPre" : "ConformFormatPost";
    lazy<typeof import("../../report/activity")>().emit(pattern, { formatter: { name }, err });
  },
});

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
  offerCommands();
}

const api = {
  setup,
  format(this: void, opts?: Bag, callback?: FormatDone) {
    return preen.format(formatOptions(opts), callback);
  },
  format_lines(this: void, names: string[], lines: string[], opts?: Bag, callback?: LinesDone): LinesResult {
    return preen.format_lines(names, lines, formatOptions(opts), callback);
  },
  formatexpr(this: void, opts?: Bag) {
    return preen.formatexpr(formatOptions(opts));
  },
  list_formatters_for_buffer(this: void, bufnr?: number) {
    return queries().namesFor(bufnr);
  },
  will_fallback_lsp(this: void, opts?: Bag) {
    return queries().fallsBackToServers(formatOptions(opts));
  },
};

const SAME_IN_PREEN = [
  "list_formatters",
  "list_formatters_to_run",
  "list_all_formatters",
  "get_formatter_info",
  "get_formatter_config",
] as const;
for (const name of SAME_IN_PREEN) (api as Bag)[name] = (preen as unknown as Bag)[name];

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
