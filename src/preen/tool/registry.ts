import { hooks } from "../config/hooks";
import type { PerBuffer } from "../config/options";
import { tables } from "../config/state";
import { fieldProblems, missingField } from "../config/validate";
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { bufferFor, type Subject } from "../document/document";
import { reportProblems } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { builtin, builtinNames, type Definitions } from "./catalog";
import type { ToolKind } from "../model/tool";
import { mergeTools } from "./merge";
import { suppliedDefinition, suppliedTools } from "./supplied";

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

export function toolNames(kind: ToolKind): string[] {
  const supplied = suppliedTools(kind, vim.api.nvim_get_current_buf());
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
  const own =
    (kind === "formatter" ? hooks.formatter?.(name) : undefined) ??
    builtin(kind, name) ??
    suppliedDefinition(kind, name, subject);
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
  return mergeTools(builtin(kind, inherit) ?? define(kind, inherit, subject, [...heirs, name]), override);
}

/** A tool's definition for a buffer, with the user's override merged in. The table is the caller's to change. */
export function lookUp<Kind extends ToolKind>(kind: Kind, name: string, subject: Subject): Lookup<Definitions[Kind]> {
  const own = () => define(kind, name, subject, []);
  const [ok, definition] = pcall(
    () => (kind === "linter" ? hooks.linter?.(name, own as () => Linter) : undefined) ?? own(),
  );
  if (!ok) return { problem: definition };
  const problem = missingField(kind, name, definition as Formatter & Linter);
  return problem === undefined ? { definition: definition as Definitions[Kind] } : { problem };
}
