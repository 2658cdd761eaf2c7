import type { IgnoreList } from "../model/ignore";
import type { Marker } from "../model/tool";
import { fileStamp } from "../util/files";
import { relativePath } from "../util/paths";
import { remembered } from "../util/steady-disk";
import { findMarker, markerIn, projectFolders } from "./markers";

export interface Listing {
  /** The file that names the path, or that may. */
  path: string;
  unreadable?: string;
  /** The patterns of the tool's only files, none of which names the path. */
  only?: string[];
}

const stampOf = remembered(fileStamp);

/** Where a list excludes a file. `folders` are its `projectFolders`, and `configs` the tool's config names. */
function listingIn(list: IgnoreList, file: string, folders: string[], configs: readonly Marker[]): Listing | undefined {
  const isOnly = list.only === true;
  for (const folder of folders) {
    for (const name of list.files) {
      const path = `${folder === "/" ? "" : folder}/${name}`;
      const stamp = stampOf(path);
      if (stamp === "") continue;
      const { verdict, patterns, unreadable } = lazy<typeof import("./ignore-file")>().readIgnoreFile(
        path,
        stamp,
        list,
      );
      if (isOnly && verdict !== undefined)
        return verdict(relativePath(file, folder)) === true ? undefined : { path, only: patterns };
      const ignored = unreadable !== undefined || verdict?.(relativePath(file, folder));
      if (ignored === false && list.scope === "layered") return undefined;
      if (ignored === true && findMarker(folder, list.unless_files ?? []) === undefined) return { path, unreadable };
    }
    if (!isOnly && list.scope !== "nearest") continue;
    if (markerIn(folder, isOnly && configs.length === 0 ? list.files : configs) !== undefined) break;
  }
  return undefined;
}

/** The first of the lists that excludes a file and `counts`. It costs one `stat` for each name and folder. */
export function findListing(
  lists: readonly IgnoreList[],
  file: string,
  configs: readonly Marker[],
  counts: (this: void, list: IgnoreList) => boolean,
): Listing | undefined {
  const folders = projectFolders(vim.fs.dirname(file));
  for (const list of lists) {
    const listing = listingIn(list, file, folders, configs);
    if (listing !== undefined && counts(list)) return listing;
  }
  return undefined;
}
