import type { Context } from "../../model/tool";
import { isDirectory } from "../../util/files";
import { foldersUpFrom } from "../../util/paths";

/** The `cwd` of a tool that checks the folder in which it runs. A new file's folder may not exist yet. */
export function ownFolder(_self: unknown, { dirname }: Context): string {
  return foldersUpFrom(dirname).find((folder) => isDirectory(folder)) ?? dirname;
}
