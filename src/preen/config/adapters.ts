// The one way by which another plugin's API takes part in a run. Only tool/select.ts and tool/registry.ts ask it.
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { Service } from "../model/source";
import type { ToolKind } from "../model/tool";

type Definition = Formatter | Linter;

export interface SuppliedTool {
  label: string;
  /** Called for each run. It throws what is wrong with the tool. */
  define: (this: void) => Definition;
}

/** As much of a document as decides which tools it has. */
export interface Candidate {
  name: string;
  filetype: string;
  /** The user's buffer, if the text is open. */
  buf?: number;
  /** For a user's function only: a closed file gets a private buffer. */
  buffer: (this: void) => number;
}

/**
 * Where a function gives nothing, the engine goes on as without it.
 * @noSelf
 */
export interface Adapter {
  /** An entry of `formatters_by_ft` or `linters_by_ft` in preen's spelling. */
  respell?(kind: ToolKind, entry: unknown): unknown;
  /** What takes the place of the built-in of this name, under the user's override. */
  builtin?(kind: ToolKind, name: string): Definition | undefined;
  /** Has the last word on the definition that `define` gives. */
  amend?(
    kind: ToolKind,
    name: string,
    define: (this: void) => Definition,
    candidate: Candidate,
  ): Definition | undefined;
  /** The tools of its own list of what runs where. They never run where only `*_by_ft` was asked for. */
  tools?(kind: ToolKind, candidate: Candidate): SuppliedTool[];
  /** With this, its formatters count as a language server's. */
  serve?(buf: number): Service | undefined;
}

/** By the name that its tools have before the colon. */
export const adapters: Record<string, Adapter | undefined> = {};
