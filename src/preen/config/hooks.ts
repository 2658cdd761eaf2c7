import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { NamedSource } from "../model/source";
import type { ToolKind } from "../model/tool";

/** Gets the step's failure, if it had one. */
export type StepEnded = (failure?: string) => void;
export type StepWatcher = (formatter: string) => StepEnded;

/**
 * Where an adapter takes part in a run, so that the engine need not know it.
 * @noSelf
 */
interface Hooks {
  /** Respells an entry of `formatters_by_ft` before it is checked. */
  formatterList?(entry: unknown): unknown;
  /** A formatter that takes the place of the built-in of this name. */
  formatter?(name: string): Formatter | undefined;
  /** Has the last word on a linter's definition, which `define` gives. */
  linter?(name: string, define: (this: void) => Linter): Linter;
  /** Told of each formatter that runs on a whole text at the user's request, so not of code blocks or runs ahead. */
  formatterStep?: StepWatcher;
}

export const hooks: Hooks = {};

export interface SuppliedTool {
  label: string;
  /** Called for each run. It throws what is wrong with the tool. */
  define: (this: void) => Formatter | Linter;
}

export type ServerConfig = Omit<vim.lsp.ClientConfig, "cmd">;

/**
 * An adapter that keeps its own list of what runs where.
 * @noSelf
 */
export interface Supplier {
  tools(kind: ToolKind, buf: number): SuppliedTool[];
  sources?(buf: number): NamedSource[];
  /** How the language server presents itself in a buffer where it offers this supplier's formatters and sources. */
  server?(buf: number): ServerConfig | undefined;
}

export const suppliers: Record<string, Supplier | undefined> = {};
