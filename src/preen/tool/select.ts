import { hooks } from "../config/hooks";
import type { FormatterChoice, FormatterList } from "../config/options";
import { FORMATTER_LIST, LINTER_LIST } from "../config/schema";
import { check } from "../config/shape";
import { settings, tables } from "../config/state";
import { reportProblem, reportProblems } from "../report/notices";
import { bufferOptions } from "../util/buffer-options";
import { filetypeParts } from "../util/filetypes";
import { sorted, unique } from "../util/lists";
import type { Evidence } from "../auto/choose";
import { contextOf } from "./context";
import type { ToolKind } from "../model/tool";
import { forBuffer } from "./registry";

function hasEntry(kind: ToolKind, key: string): boolean {
  const entry = tables[`${kind}s_by_ft`][key];
  return entry !== undefined && !(typeof entry === "object" && vim.tbl_isempty(entry));
}

/** A filetype's list. A wrong one is reported and counts as empty. */
function entryFor(kind: ToolKind, key: string, buf: number): FormatterChoice[] {
  const path = `${kind}s_by_ft.${key}`;
  const [ok, entry] = pcall(() => {
    const given = forBuffer<unknown>(tables[`${kind}s_by_ft`][key], buf, path);
    return (kind === "formatter" ? hooks.formatterList?.(given) : undefined) ?? given;
  });
  if (!ok) {
    reportProblem(entry);
    return [];
  }
  const wrong = reportProblems(check(kind === "formatter" ? FORMATTER_LIST : LINTER_LIST, entry, path));
  return wrong === undefined ? ((entry ?? []) as FormatterChoice[]) : [];
}

export interface Selection<Choice> {
  choices: Choice[];
  /** The filetype's entry, for its options. */
  entry: FormatterList;
  /** For each tool that `auto` chose, why. */
  evidence: Evidence;
}

/** The entries under `keys`; without any, what `auto` chooses, or else `_`. And then `*`. */
function select(kind: ToolKind, keys: string[], buf: number, filetype: string): Selection<FormatterChoice> {
  const mentioned = [filetype, ...filetypeParts(filetype)].some((key) => key in tables[`${kind}s_by_ft`]);
  const { names, evidence } =
    settings.auto && !mentioned
      ? lazy<typeof import("../auto/choose")>().chooseTools(kind, contextOf(buf).dirname, filetype)
      : { names: [], evidence: {} };
  const entries =
    keys.length > 0
      ? keys.map((key) => entryFor(kind, key, buf))
      : [names.length > 0 ? names : entryFor(kind, "_", buf)];
  const choices: FormatterChoice[] = [];
  for (const entry of [...entries, entryFor(kind, "*", buf)]) vim.list_extend(choices, entry);
  return { choices: unique(choices), entry: entries[0] as unknown as FormatterList, evidence };
}

/** For `a.b`, the first of `a.b`, `b` and `a` that has an entry. */
export function selectFormatters(buf: number, filetype = bufferOptions(buf).filetype): Selection<FormatterChoice> {
  const keys = [filetype, ...filetypeParts(filetype).reverse()].filter((key) => hasEntry("formatter", key));
  return select("formatter", keys.slice(0, 1), buf, filetype);
}

/** For a code block: only what its filetype's entry or `auto` gives, without `_` and `*`. */
export function selectOwnFormatters(buf: number, filetype = ""): Selection<FormatterChoice> {
  const selection = selectFormatters(buf, filetype);
  const isOwn = hasEntry("formatter", filetype) || !vim.tbl_isempty(selection.evidence);
  return { ...selection, choices: isOwn ? unique(selection.entry as unknown as FormatterChoice[]) : [] };
}

/** For `a.b`, its own entry, or else those of `a` and `b` together. */
export function selectLinters(buf: number, filetype = bufferOptions(buf).filetype): Selection<string> {
  const keys = filetype in tables.linters_by_ft ? [filetype] : filetypeParts(filetype);
  return select(
    "linter",
    keys.filter((key) => hasEntry("linter", key)),
    buf,
    filetype,
  ) as Selection<string>;
}

/** Every tool that some filetype names, sorted. */
export function configuredTools(kind: ToolKind, buf: number): string[] {
  return sorted(unique(vim.tbl_keys(tables[`${kind}s_by_ft`]).flatMap((key) => entryFor(kind, key, buf).flat())));
}
