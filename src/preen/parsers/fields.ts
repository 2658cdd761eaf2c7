import type { Finding, OutputParser } from "../model/finding";
import { collect, fromJson, fromJsonLines } from "./json";

type Getter = (item: unknown) => unknown;

/** A dotted path such as `location.row` or `spans.1.line`, or a function of the item. */
export type Field = string | Getter;

export type FieldMap = { [Key in keyof Finding]?: Field } & {
  message: Field;
  /** Where the report keeps its findings; `*` steps into every entry. Defaults to the report itself. */
  items?: Field;
  /** The output has one JSON document on each line. */
  json_lines?: boolean;
};

type Node = Record<string | number, unknown>;

function follow(value: unknown, steps: string[], from: number): unknown {
  const step = steps[from];
  if (step === undefined) return value;
  if (typeof value !== "object") return undefined;
  if (step !== "*") return follow((value as Node)[step] ?? (value as Node)[tonumber(step) ?? step], steps, from + 1);
  const gathered: unknown[] = [];
  for (const [, entry] of pairs(value as Node)) {
    const found = follow(entry, steps, from + 1);
    if (found !== undefined) vim.list_extend(gathered, asList(found));
  }
  return gathered;
}

function asList(value: unknown): unknown[] {
  return vim.islist(value) || vim.tbl_isempty(value as object) ? (value as unknown[]) : [value];
}

function getter(field: Field): Getter {
  if (typeof field !== "string") return field;
  const steps = vim.split(field, ".", { plain: true });
  return (item) => follow(item, steps, 0);
}

/** Parses JSON by naming where each field of a finding is. */
export function fromFields(map: FieldMap): OutputParser {
  const { items, json_lines, ...fields } = map;
  const getters: Record<string, Getter> = {};
  for (const [key, field] of pairs(fields)) getters[key] = getter(field);
  const getItems = items === undefined ? undefined : getter(items);

  const read = (report: unknown) => {
    const list = asList((getItems === undefined ? report : getItems(report)) ?? []);
    const findings = collect(list, (item) => {
      const finding: Node = {};
      for (const [key, get] of pairs(getters)) finding[key] = get(item);
      return finding.message === undefined ? undefined : (finding as unknown as Finding);
    });
    return findings;
  };
  return json_lines === true ? fromJsonLines(read) : fromJson(read);
}
