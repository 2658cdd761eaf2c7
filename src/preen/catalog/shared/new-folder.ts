import type { Context } from "../../model/tool";
import { existingFolder } from "../../util/paths";

/** The name for a tool that fails on one in a folder that is not made yet. No config can be in such a folder. */
export function nameInExistingFolder({ filename, dirname }: Context): string {
  const folder = existingFolder(dirname);
  const isNew = folder !== dirname && vim.startswith(filename, dirname);
  return isNew ? `${folder}/${vim.fs.basename(filename)}` : "$FILENAME";
}
