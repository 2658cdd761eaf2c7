// The tools of each filetype.
import type { ToolKind } from "../../model/tool";
import { config } from "./config";
import type { Entry } from "./shape";

export type Lists = Partial<Record<ToolKind, Entry[]>>;

export const byFiletype: Record<string, Lists | undefined> = {};

const LSP: Entry = { tool: "lsp", extra: [], env: {} };

export function entriesOf(kind: ToolKind, filetype: string): Entry[] {
  const own = byFiletype[filetype]?.[kind] ?? [];
  if (kind === "linter") return [...own, ...(byFiletype["*"]?.linter ?? [])];
  return own.length === 0 && config().lsp_as_default_formatter ? [LSP] : own;
}
