// What the ignore lists of a definition say about a document.
import type { Document } from "../document/document";
import type { IgnoreList } from "../model/ignore";
import type { Context } from "../model/tool";
import { findListing, findLists, type Listing } from "../project/ignored";
import { projectFolders } from "../project/markers";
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

export function ownListing(tool: AnyTool, ctx: Context): Listing | undefined {
  const lists = typeof tool.ignore_lists === "object" ? tool.ignore_lists.filter((list) => list.for_auto !== true) : [];
  const file = listedName(documentOf(ctx));
  if (lists.length === 0 || file === undefined) return undefined;
  const found = findLists(lists, projectFolders(vim.fs.dirname(file)), tool.default_config?.names ?? []);
  return findListing(found, file, (list) => !isDisregarded(list, tool, ctx));
}
