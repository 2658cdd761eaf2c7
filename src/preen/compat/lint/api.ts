// `require("lint")`.
import { LINT_FIELDS, type LintOptions, type ToolTables } from "../../config/options";
import { exposeTables, tables } from "../../config/state";
import { filetypeParts } from "../../util/filetypes";
import { unique } from "../../util/lists";
import { fieldOf, knownKeys, withAccessors, type Bag } from "../keys";
import type { LintLinter } from "./shape";

const preen = lazy<typeof import("../../api")>();

const linters = () => lazy<typeof import("./linters")>().linters;
const runs = () => lazy<typeof import("./runs")>();

function listFor(filetype: string): string[] | undefined {
  const entry = tables.linters_by_ft[filetype];
  return typeof entry === "function" ? entry(vim.api.nvim_get_current_buf()) : entry;
}

const api = {
  try_lint(this: void, names?: string | string[], opts?: Bag) {
    const options = typeof opts === "object" ? (knownKeys(opts, LINT_FIELDS) as LintOptions) : opts;
    runs().tryLint(names, options ?? {});
  },
  lint(this: void, linter: LintLinter, opts?: LintOptions) {
    return runs().lintWith(linter, opts ?? {});
  },
  get_running(this: void, bufnr?: number) {
    return preen.get_running(bufnr);
  },
  get_namespace(this: void, name: string) {
    return preen.get_namespace(name);
  },
  /** Without `*` and `_`, which those who call this add themselves. */
  _resolve_linter_by_ft(this: void, filetype: string) {
    return listFor(filetype) ?? unique(filetypeParts(filetype).flatMap((part) => listFor(part) ?? []));
  },
};

export = withAccessors(api, {
  linters_by_ft: fieldOf(exposeTables({}, ["linters_by_ft"]) as ToolTables, "linters_by_ft"),
  linters: {
    get: linters,
    set: (given: Record<string, LintLinter> | undefined) => {
      for (const [name, linter] of pairs({ ...given })) linters()[name] = linter;
    },
  },
});
