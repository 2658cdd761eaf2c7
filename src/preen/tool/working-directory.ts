import type { Context, Marker, ToolKind } from "../model/tool";
import { findMarker, repositoryRoot } from "../project/markers";
import { isDirectory } from "../util/files";
import { existingFolder, isInside, userPath } from "../util/paths";
import { compute, documentOf } from "./context";
import type { AnyTool } from "./merge";

export function rootMarkers(tool: AnyTool): Marker[] {
  return tool.root_markers ?? tool.default_config?.names ?? [];
}

/** The folder that the definition or the project's files name. */
export function findRoot(tool: AnyTool, ctx: Context): string | undefined {
  if (tool.cwd === undefined)
    return compute(tool.preferred_root, tool as never, ctx) ?? findMarker(ctx.dirname, rootMarkers(tool))?.folder;
  const given = compute(tool.cwd, tool as never, ctx);
  if (typeof given !== "string" || given === "") return undefined;
  const folder = userPath(given);
  // The file's own folder is made only when it is saved.
  return isInside(ctx.dirname, folder) && !isDirectory(folder) ? existingFolder(folder) : folder;
}

/** Without a root, a tool that looks for its config from where it runs must not find another project's. */
export function fallbackRoot(kind: ToolKind, tool: AnyTool, ctx: Context): string | undefined {
  const markers = rootMarkers(tool);
  if (tool.cwd !== undefined || markers.length === 0) return undefined;
  const [repository, current] = [repositoryRoot(ctx.dirname), vim.fn.getcwd()];
  if (repository !== undefined && (kind === "linter" || !isInside(current, repository))) return repository;
  const isFile = documentOf(ctx).origin !== "buffer" || documentOf(ctx).path !== undefined;
  return isFile && findMarker(current, markers) !== undefined ? (repository ?? existingFolder(ctx.dirname)) : undefined;
}
