// Tools that adapters bring. They are in no `*_by_ft` table, so they never run where only those were asked for.
import { suppliers, type Supplier } from "../config/hooks";
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { bufferFor, type Subject } from "../document/document";
import { sorted } from "../util/lists";
import type { Context, ToolKind } from "../model/tool";
import type { Placeholders } from "./placeholders";
import type { ReadyTool } from "./resolve";

/**
 * What only an adapter's definitions have.
 * @noSelf
 */
export interface Extras {
  /** Its `format` or `lint` function starts `command` itself, and is told here what was found and allowed. */
  onReady?(tool: ReadyTool<Formatter | Linter>): void;
  morePlaceholders?(ctx: Context): Placeholders;
}

export function supplierNames(): string[] {
  return sorted(vim.tbl_keys(suppliers));
}

/** A supplier's tools in a buffer, named `SUPPLIER:LABEL`, with `#2` and so on where a label repeats. */
function namedTools(supplier: string, kind: ToolKind, subject: Subject) {
  const counts: Record<string, number | undefined> = {};
  return (suppliers[supplier]?.tools(kind, bufferFor(subject)) ?? []).map(({ label, define }) => {
    const count = (counts[label] ?? 0) + 1;
    counts[label] = count;
    return { name: `${supplier}:${label}${count === 1 ? "" : `#${count}`}`, define };
  });
}

export function suppliedTools(kind: ToolKind, subject: Subject, from = supplierNames()): string[] {
  return from.flatMap((supplier) => namedTools(supplier, kind, subject).map(({ name }) => name));
}

export function suppliedDefinition(kind: ToolKind, name: string, subject: Subject): Formatter | Linter | undefined {
  const [supplier = ""] = string.match(name, "^([^:]+):");
  return namedTools(supplier, kind, subject)
    .find((tool) => tool.name === name)
    ?.define();
}

/** The supplier whose tools and sources the language server offers. */
export function servedSupplier(): Supplier | undefined {
  return suppliers[servedNames()[0] ?? ""];
}

function servedNames(): string[] {
  return supplierNames().filter((name) => suppliers[name]?.server !== undefined);
}

/** The supplied formatters that count as a language server's. */
export function servedFormatters(buf: number): string[] {
  return suppliedTools("formatter", buf, servedNames());
}
