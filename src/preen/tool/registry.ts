import { adapters, type Adapter, type SuppliedTool } from "../config/adapters";
import type { PerBuffer } from "../config/options";
import { tables } from "../config/state";
import { fieldProblems, missingField } from "../config/validate";
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { bufferFor, toDocument, type Subject } from "../document/document";
import { reportProblems } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { builtin, builtinNames, type Definitions } from "./catalog";
import type { ToolKind } from "../model/tool";
import { mergeTools } from "./merge";

export type Lookup<Definition> =
  { definition: Definition; problem?: undefined } | { definition?: undefined; problem: string };

/** The value of an entry that may be a function of the buffer. Throws with its path if the function does. */
export function forBuffer<Value>(
  entry: PerBuffer<Value> | undefined,
  subject: Subject,
  path: string,
): Value | undefined {
  if (typeof entry !== "function") return entry;
  const [ok, value] = pcall(entry as (bufnr: number) => Value | undefined, bufferFor(subject));
  if (!ok) throw `${path} failed: ${value}`;
  return value;
}

/** The first answer that an adapter has. */
export function askAdapters<Answer>(ask: (adapter: Adapter) => Answer | undefined): Answer | undefined {
  for (const [, adapter] of pairs(adapters)) {
    const answer = ask(adapter);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** An adapter's own tools, named `ADAPTER:LABEL`, with `#2` and so on where a label repeats. */
export function suppliedBy(adapter: string, kind: ToolKind, subject: Subject): SuppliedTool[] {
  const counts: Record<string, number | undefined> = {};
  return (adapters[adapter]?.tools?.(kind, toDocument(subject)) ?? []).map(({ label, define }) => {
    const count = (counts[label] ?? 0) + 1;
    counts[label] = count;
    return { label: `${adapter}:${label}${count === 1 ? "" : `#${count}`}`, define };
  });
}

function suppliedDefinition(kind: ToolKind, name: string, subject: Subject): Formatter | Linter | undefined {
  return suppliedBy(string.match(name, "^([^:]+):")[0] ?? "", kind, subject)
    .find(({ label }) => label === name)
    ?.define();
}

function baseOf(kind: ToolKind, name: string): Formatter | Linter | undefined {
  return askAdapters((adapter) => adapter.builtin?.(kind, name)) ?? builtin(kind, name);
}

export function toolNames(kind: ToolKind): string[] {
  const supplied = vim.tbl_keys(adapters).flatMap((adapter) => suppliedBy(adapter, kind, 0).map(({ label }) => label));
  return vim.list_extend(vim.list_extend(builtinNames(kind), vim.tbl_keys(tables[`${kind}s`])), supplied);
}

function unknown(kind: ToolKind, name: string): string {
  const hint = didYouMean(
    name,
    toolNames(kind).filter((known) => known !== name),
  );
  return `unknown ${kind} "${name}"${hint === "" ? `; define it in ${kind}s.${name}` : hint}`;
}

function define(kind: ToolKind, name: string, subject: Subject, heirs: string[]): Formatter | Linter {
  const own = baseOf(kind, name) ?? suppliedDefinition(kind, name, subject);
  const override = forBuffer<Formatter | Linter>(tables[`${kind}s`][name], subject, `${kind}s.${name}`);
  if (override === undefined) {
    if (own === undefined) throw unknown(kind, name);
    return mergeTools<Formatter | Linter>({}, own);
  }
  const wrong = reportProblems(fieldProblems(kind, name, override));
  if (wrong !== undefined) throw wrong;

  const { inherit } = override;
  if (typeof inherit !== "string" || inherit === name)
    return mergeTools((inherit === false ? undefined : own) ?? {}, override);
  if (heirs.includes(inherit)) throw `${kind}s.${name}.inherit: "${inherit}" inherits from "${name}" in turn`;
  return mergeTools(baseOf(kind, inherit) ?? define(kind, inherit, subject, [...heirs, name]), override);
}

/** A tool's definition for a buffer, with the user's override merged in. The table is the caller's to change. */
export function lookUp<Kind extends ToolKind>(kind: Kind, name: string, subject: Subject): Lookup<Definitions[Kind]> {
  const own = () => define(kind, name, subject, []);
  const [ok, definition] = pcall(
    () => askAdapters((adapter) => adapter.amend?.(kind, name, own, toDocument(subject))) ?? own(),
  );
  if (!ok) return { problem: definition };
  const problem = missingField(kind, name, definition as Formatter & Linter);
  return problem === undefined ? { definition: definition as Definitions[Kind] } : { problem };
}

/** As `lookUp`, for reading only. It spares the copy where nothing changes the built-in. */
export function peekAt<Kind extends ToolKind>(
  kind: Kind,
  name: string,
  subject: Subject,
): Definitions[Kind] | undefined {
  const isUnchanged = tables[`${kind}s`][name] === undefined && vim.tbl_isempty(adapters);
  return isUnchanged ? builtin(kind, name) : lookUp(kind, name, subject).definition;
}
