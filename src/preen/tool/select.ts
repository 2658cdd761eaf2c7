import { adapters } from "../config/adapters";
import { FORMATTER_LIST, LINTER_LIST, type FormatterChoice, type FormatterList } from "../config/options";
import { check } from "../config/shape";
import { settings, tables } from "../config/state";
import { toDocument, type Document, type Subject } from "../document/document";
import { reportProblem, reportProblems } from "../report/notices";
import { filetypeParts } from "../util/filetypes";
import { sorted, unique } from "../util/lists";
import type { Service } from "../model/source";
import type { ToolKind } from "../model/tool";
import { skippedAmong, type Evidence, type Skipped } from "./chosen";
import { askAdapters, forBuffer, suppliedBy } from "./registry";

function hasEntry(kind: ToolKind, key: string): boolean {
  const entry = tables[`${kind}s_by_ft`][key];
  return entry !== undefined && !(typeof entry === "object" && vim.tbl_isempty(entry));
}

/** A filetype's list. A wrong one is reported and counts as empty. */
function entryFor(kind: ToolKind, key: string, subject: Subject): FormatterChoice[] {
  const path = `${kind}s_by_ft.${key}`;
  const [ok, entry] = pcall(() => {
    const given = forBuffer<unknown>(tables[`${kind}s_by_ft`][key], subject, path);
    return askAdapters((adapter) => adapter.respell?.(kind, given)) ?? given;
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
  /** For each tool that `auto` chose or skipped, why. */
  evidence: Evidence;
  /** The project's tools that are not for this file. */
  skipped: Skipped[];
}

/** The entries under `keys`; without any, what `auto` chooses, or else `_`. And then `*`. */
function select(kind: ToolKind, keys: string[], document: Document): Selection<FormatterChoice> {
  const { filetype } = document;
  const mentioned = [filetype, ...filetypeParts(filetype)].some((key) => key in tables[`${kind}s_by_ft`]);
  const found = settings.auto && !mentioned ? lazy<typeof import("./auto-choices")>().autoChoices(kind, document) : [];
  const [names, evidence]: [string[], Evidence] = [[], {}];
  for (const choice of found) {
    evidence[choice.name] = choice;
    if (choice.skipped === undefined) names.push(choice.name);
  }
  const entries =
    keys.length > 0
      ? keys.map((key) => entryFor(kind, key, document))
      : [found.length > 0 ? names : entryFor(kind, "_", document)];
  const choices: FormatterChoice[] = [];
  for (const entry of [...entries, entryFor(kind, "*", document)]) vim.list_extend(choices, entry);
  // What `*` names is the user's own choice.
  const skipped = skippedAmong(found).filter(({ name }) => !choices.includes(name));
  return { choices: unique(choices), entry: entries[0] as unknown as FormatterList, evidence, skipped };
}

/** For `a.b`, the first of `a.b`, `b` and `a` that has an entry. */
export function selectFormatters(subject: Subject): Selection<FormatterChoice> {
  const document = toDocument(subject);
  const { filetype } = document;
  const keys = [filetype, ...filetypeParts(filetype).reverse()].filter((key) => hasEntry("formatter", key));
  return select("formatter", keys.slice(0, 1), document);
}

/** For a code block: only what its filetype's entry or `auto` gives, without `_` and `*`. */
export function selectOwnFormatters(document: Document): Selection<FormatterChoice> {
  const selection = selectFormatters(document);
  const isOwn = hasEntry("formatter", document.filetype) || !vim.tbl_isempty(selection.evidence);
  return { ...selection, choices: isOwn ? unique(selection.entry as unknown as FormatterChoice[]) : [] };
}

/** For `a.b`, its own entry, or else those of `a` and `b` together. */
export function selectLinters(subject: Subject): Selection<string> {
  const document = toDocument(subject);
  const { filetype } = document;
  const keys = filetype in tables.linters_by_ft ? [filetype] : filetypeParts(filetype);
  return select(
    "linter",
    keys.filter((key) => hasEntry("linter", key)),
    document,
  ) as Selection<string>;
}

/** For a code block, as `selectOwnFormatters`. */
export function selectOwnLinters(document: Document): Selection<string> {
  const selection = selectLinters(document);
  const isOwn = hasEntry("linter", document.filetype) || !vim.tbl_isempty(selection.evidence);
  return { ...selection, choices: isOwn ? unique(selection.entry as unknown as string[]) : [] };
}

export function isSkippedByAuto(document: Document): boolean {
  return settings.auto && selectFormatters(document).skipped.length + selectLinters(document).skipped.length > 0;
}

/** Every tool that some filetype names, sorted. */
export function configuredTools(kind: ToolKind, buf: number): string[] {
  return sorted(unique(vim.tbl_keys(tables[`${kind}s_by_ft`]).flatMap((key) => entryFor(kind, key, buf).flat())));
}

/** The adapters that keep a list of their own. */
export function suppliers(): string[] {
  return sorted(vim.tbl_keys(adapters).filter((name) => adapters[name]?.tools !== undefined));
}

/** The tools that a text has beside those of `formatters_by_ft` and `linters_by_ft`. */
export function suppliedTools(kind: ToolKind, subject: Subject, from = suppliers()): string[] {
  return from.flatMap((adapter) => suppliedBy(adapter, kind, subject).map(({ label }) => label));
}

/** The supplied formatters that count as a language server's. */
export function servedFormatters(buf: number): string[] {
  const serving = suppliers().filter((name) => adapters[name]?.serve !== undefined);
  return suppliedTools("formatter", buf, serving);
}

export function selectService(buf: number): Service | undefined {
  return askAdapters((adapter) => adapter.serve?.(buf));
}
