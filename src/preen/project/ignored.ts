import type { IgnoreList } from "../model/ignore";
import type { Marker } from "../model/tool";
import { fileStamp } from "../util/files";
import { remembered } from "../util/steady-disk";
import type { ReadList } from "./ignore-file";
import { findMarker, markerIn } from "./markers";

export interface Listing {
  /** The file that names the path, or that may. */
  path: string;
  unreadable?: string;
  /** The patterns of the tool's only files, none of which names the path. */
  only?: string[];
}

/** One file of a list, as it was read. */
interface Source extends ReadList {
  folder: string;
  path: string;
  /** One of `unless_files` is there. */
  isOverruled: boolean;
}

/** A list with the files of it that count for one folder, nearest first. */
export interface FoundList {
  list: IgnoreList;
  sources: Source[];
}

const stampOf = remembered(fileStamp);

function sourcesOf(list: IgnoreList, folders: readonly string[], configs: readonly Marker[]): Source[] {
  const isOnly = list.only === true;
  const sources: Source[] = [];
  for (const folder of folders) {
    for (const name of list.files) {
      const path = `${folder === "/" ? "" : folder}/${name}`;
      const stamp = stampOf(path);
      if (stamp === "") continue;
      const read = lazy<typeof import("./ignore-file")>().readIgnoreFile(path, stamp, list);
      if ((read.verdict ?? read.unreadable) === undefined) continue;
      sources.push({ ...read, folder, path, isOverruled: findMarker(folder, list.unless_files ?? []) !== undefined });
      if (isOnly) return sources;
    }
    if (!isOnly && list.scope !== "nearest") continue;
    if (markerIn(folder, isOnly && configs.length === 0 ? list.files : configs) !== undefined) break;
  }
  return sources;
}

/** `folders` are a file's, nearest first, and `configs` the tool's config names. It costs a `stat` a name and folder. */
export function findLists(
  lists: readonly IgnoreList[],
  folders: readonly string[],
  configs: readonly Marker[],
): FoundList[] {
  return lists
    .map((list) => ({ list, sources: sourcesOf(list, folders, configs) }))
    .filter(({ sources }) => sources.length > 0);
}

function listingIn({ list, sources }: FoundList, file: string): Listing | undefined {
  for (const { folder, path, verdict, patterns, unreadable, isOverruled } of sources) {
    if (isOverruled) continue;
    if (verdict === undefined) return { path, unreadable };
    const isNamed = verdict(string.sub(file, folder.length + (folder.endsWith("/") ? 1 : 2)));
    if (list.only === true) return isNamed === true ? undefined : { path, only: patterns };
    if (isNamed === true) return { path };
    if (isNamed === false && list.scope === "layered") break;
  }
  return undefined;
}

/** The first of the lists that excludes a file and `counts`. */
export function findListing(
  found: readonly FoundList[],
  file: string,
  counts: (this: void, list: IgnoreList) => boolean,
): Listing | undefined {
  for (const each of found) {
    const listing = listingIn(each, file);
    if (listing !== undefined && counts(each.list)) return listing;
  }
  return undefined;
}
