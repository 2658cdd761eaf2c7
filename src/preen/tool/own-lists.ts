// What the ignore lists of a definition say about a document.
import type { Document } from "../document/document";
import type { IgnoreList } from "../model/ignore";
import type { Context, Marker } from "../model/tool";
import { findListing, findLists, type Listing } from "../project/ignored";
import { projectFolders } from "../project/markers";
import { remembered } from "../util/steady-disk";
import { compute, documentOf } from "./context";
import { givesFlag } from "./flags";
import type { AnyTool } from "./merge";

export function isDisregarded(list: IgnoreList, tool: AnyTool, ctx: Context): boolean {
  const configFlag = (list.keys ?? list.read) === undefined ? undefined : tool.default_config?.flag;
  const flags = [...(list.unless_flags ?? []), ...(configFlag === undefined ? [] : [configFlag])];
  if (flags.length === 0) return false;
  const args = compute(tool.args, tool as never, ctx) ?? [];
  return flags.some((flag) => givesFlag(args, flag));
}

/** A code block goes by the file that holds it. A buffer without a file is in no list. */
export function listedName(given: Document): string | undefined {
  let document = given;
  while (document.host !== undefined) document = document.host;
  return document.origin === "buffer" && document.path === undefined ? undefined : document.name;
}

const listsAbove = remembered((folder: string, lists: IgnoreList[], configs?: Marker[]) => {
  const own = lists.filter((list) => list.for_auto !== true);
  return own.length === 0 ? [] : findLists(own, projectFolders(folder), configs ?? []);
});

export function ownListing(tool: AnyTool, ctx: Context): Listing | undefined {
  const file = listedName(documentOf(ctx));
  if (typeof tool.ignore_lists !== "object" || file === undefined) return undefined;
  const found = listsAbove(vim.fs.dirname(file), tool.ignore_lists, tool.default_config?.names);
  return findListing(found, file, (list) => !isDisregarded(list, tool, ctx));
}
