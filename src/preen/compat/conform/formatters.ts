// `require("conform.formatters")`.
import { builtin, builtinNames } from "../../tool/catalog";
import type { ToolMeta } from "../../model/tool";

export function list_all_formatters(): Record<string, ToolMeta | undefined> {
  const all: Record<string, ToolMeta | undefined> = {};
  for (const name of builtinNames("formatter")) all[name] = builtin("formatter", name)?.meta;
  return all;
}
