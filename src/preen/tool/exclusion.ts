// Whether the project keeps a tool away from a document.
import type { Context, ToolKind } from "../model/tool";
import { relativePath } from "../util/paths";
import { documentOf } from "./context";
import type { AnyTool } from "./merge";
import { tables } from "../config/state";
import { unique } from "../util/lists";
import { builtin } from "./catalog";
import { ownListing } from "./own-lists";
import { lookUp } from "./registry";

export interface Exclusion {
  reason: string;
  /** The list could not be read, so it may not name the file at all. */
  inDoubt: boolean;
}

function ownExclusion(tool: AnyTool, ctx: Context): Exclusion | undefined {
  const listing = ownListing(tool, ctx);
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
