import type { Context, Marker } from "../../model/tool";
import { findMarker, projectFolders, type FoundMarker } from "../../project/markers";
import { matches } from "../../text/lines";

/** The project's config that is nearest to the file. */
export function projectConfig({ dirname }: Context, names: Marker[]): FoundMarker | undefined {
  const found = findMarker(dirname, names);
  return found !== undefined && projectFolders(dirname).includes(found.folder) ? found : undefined;
}

/** The `added_args` that name it, for a tool that does not look for it. A flag that ends in `=` is joined to it. */
export function configArgs(ctx: Context, flag: string, names: Marker[]): string[] {
  const path = projectConfig(ctx, names)?.path;
  if (path === undefined) return [];
  return matches(flag, "=$") ? [flag + path] : [flag, path];
}
