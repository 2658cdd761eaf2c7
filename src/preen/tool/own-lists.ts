// What the ignore lists of a definition say about a document.
import type { IgnoreList } from "../model/ignore";
import type { Context } from "../model/tool";
import { findListing, type Listing } from "../project/ignored";
import { compute, documentOf } from "./context";
import { givesFlag } from "./flags";
import type { AnyTool } from "./merge";

function isDisregarded(list: IgnoreList, tool: AnyTool, ctx: Context): boolean {
  const configFlag = (list.keys ?? list.read) === undefined ? undefined : tool.default_config?.flag;
  const flags = [...(list.unless_flags ?? []), ...(configFlag === undefined ? [] : [configFlag])];
  if (flags.length === 0) return false;
  const args = compute(tool.args, tool as never, ctx) ?? [];
  return flags.some((flag) => givesFlag(args, flag));
}

/** A code block goes by the file that holds it. A buffer without a file is in no list. */
export function ownListing(tool: AnyTool, ctx: Context, isForAuto = false): Listing | undefined {
  if (typeof tool.ignore_lists !== "object") return undefined;
  let document = documentOf(ctx);
  while (document.host !== undefined) document = document.host;
  if (document.origin === "buffer" && document.path === undefined) return undefined;
  const lists = tool.ignore_lists.filter((list) => isForAuto || list.for_auto !== true);
  if (lists.length === 0) return undefined;
  return findListing(lists, document.name, tool.default_config?.names ?? [], (list) => !isDisregarded(list, tool, ctx));
}
