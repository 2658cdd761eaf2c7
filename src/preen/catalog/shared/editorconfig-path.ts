import type { Context, PathArgs } from "../../model/tool";
import { projectConfig } from "./found-config";

/** The `real_path` of a formatter that finds the sections of .editorconfig only for a file that it is given. */
export function pathForEditorconfig<Path extends PathArgs | true>(
  path: Path,
): (self: unknown, ctx: Context) => Path | undefined {
  return (_self, ctx) => (projectConfig(ctx, [".editorconfig"]) === undefined ? undefined : path);
}
