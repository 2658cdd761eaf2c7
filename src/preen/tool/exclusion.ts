// Whether the project keeps a tool away from a document.
import type { IgnoreList } from "../model/ignore";
import type { Context, ToolKind } from "../model/tool";
import { findListing } from "../project/ignored";
import { relativePath } from "../util/paths";
import { compute, documentOf } from "./context";
import { givesFlag } from "./flags";
import type { AnyTool } from "./merge";
import { tables } from "../config/state";
import { unique } from "../util/lists";
import { builtin } from "./catalog";
import { lookUp } from "./registry";

export interface Exclusion {
  reason: string;
  /** The list could not be read, so it may not name the file at all. */
  inDoubt: boolean;
}

function isDisregarded(list: IgnoreList, tool: AnyTool, ctx: Context): boolean {
  const configFlag = (list.keys ?? list.read) === undefined ? undefined : tool.default_config?.flag;
  const flags = [...(list.unless_flags ?? []), ...(configFlag === undefined ? [] : [configFlag])];
  if (flags.length === 0) return false;
  const args = compute(tool.args, tool as never, ctx) ?? [];
  return flags.some((flag) => givesFlag(args, flag));
}

/** A code block goes by the file that holds it. A buffer without a file is in no list. */
function ownExclusion(tool: AnyTool, ctx: Context): Exclusion | undefined {
  const lists = tool.ignore_lists;
  if (typeof lists !== "object" || lists.length === 0) return undefined;
  let document = documentOf(ctx);
  while (document.host !== undefined) document = document.host;
  if (document.origin === "buffer" && document.path === undefined) return undefined;
  const configs = tool.default_config?.names ?? [];
  const listing = findListing(lists, document.name, configs, (list) => !isDisregarded(list, tool, ctx));
  if (listing === undefined) return undefined;
  const where = relativePath(listing.path, vim.fn.getcwd());
  if (listing.unreadable === undefined) return { reason: `${where} excludes the file`, inDoubt: false };
  const remedy = "mend it, or set the tool's ignore_lists to {}";
  return { reason: `the exclusions in ${where} cannot be read (${listing.unreadable}); ${remedy}`, inDoubt: true };
}

/** The tools that the file's filetype has, and those of other filetypes that could take the file too. */
function hostTools(kind: ToolKind, ctx: Context): AnyTool[] {
  const document = documentOf(ctx);
  const { selectFormatters, selectLinters } = lazy<typeof import("./select")>();
  const own = (kind === "formatter" ? selectFormatters(document) : selectLinters(document)).choices.flat();
  const listed = Object.values<unknown>(tables[`${kind}s_by_ft`]).filter((entry) => typeof entry === "object");
  const others = (listed as (string | string[])[][])
    .flatMap((entry) => entry.flat())
    .filter((name) => builtin(kind, name)?.meta?.filetypes?.includes(ctx.filetype) === true);
  return unique([...own, ...others]).flatMap(
    (name) => (lookUp(kind, name, document).definition as AnyTool | undefined) ?? [],
  );
}

export function exclusionOf(kind: ToolKind, tool: AnyTool, ctx: Context): Exclusion | undefined {
  if (tool.ignore_lists !== "host") return ownExclusion(tool, ctx);
  return hostTools(kind, ctx).flatMap((each) => ownExclusion(each, ctx) ?? [])[0];
}
