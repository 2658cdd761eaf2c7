import { contains, matches } from "../text/lines";
import { exists, readFile } from "../util/files";
import { foldersUpFrom } from "../util/paths";
import type { Marker } from "../model/tool";
import { remembered } from "../util/steady-disk";

const REPOSITORY_MARKERS = [".git", ".hg", ".jj", ".svn"];

function namePattern(name: string): string {
  return `^${string.gsub(vim.pesc(name), "%%%*", ".*")[0]}$`;
}

function candidatesIn(folder: string, name: string): string[] {
  if (!contains(name, "*")) return [vim.fs.joinpath(folder, name)];
  const pattern = namePattern(name);
  const found: string[] = [];
  // Not vim.fs.dir, which expands `$` in the folder's name.
  const [entries] = vim.uv.fs_scandir(folder);
  if (entries === undefined) return found;
  for (;;) {
    const [entry] = vim.uv.fs_scandir_next(entries);
    if (entry === undefined) return found;
    if (matches(entry, pattern)) found.push(vim.fs.joinpath(folder, entry));
  }
}

/** Where in the folder the markers are, or would be. */
export function markerPathsIn(folder: string, markers: readonly Marker[]): string[] {
  return markers.flatMap((marker) => candidatesIn(folder, typeof marker === "string" ? marker : marker.file));
}

/** The path of the first of the markers that this very folder has. */
export const markerIn = remembered((folder: string, markers: readonly Marker[]): string | undefined => {
  for (const marker of markers) {
    for (const path of candidatesIn(folder, typeof marker === "string" ? marker : marker.file)) {
      if (typeof marker === "string" ? exists(path) : matches(readFile(path) ?? "", marker.pattern)) return path;
    }
  }
  return undefined;
});

/** Whether the last part of a path is the name of one of the markers. */
export function isConfigName(path: unknown, markers: readonly Marker[]): boolean {
  const names = markers.map((marker) => (typeof marker === "string" ? marker : marker.file));
  return typeof path === "string" && names.some((name) => matches(vim.fs.basename(path), namePattern(name)));
}

export interface FoundMarker {
  path: string;
  folder: string;
}

/** The nearest marker in the folder or above it. */
export const findMarker = remembered((start: string, markers: readonly Marker[]): FoundMarker | undefined => {
  for (const folder of foldersUpFrom(start)) {
    const path = markerIn(folder, markers);
    if (path !== undefined) return { path, folder };
  }
  return undefined;
});

export function repositoryRoot(start: string): string | undefined {
  return findMarker(start, REPOSITORY_MARKERS)?.folder;
}

/** The folder and its parents, up to the root of its repository if it has one. */
export const projectFolders = remembered((start: string): string[] => {
  const folders: string[] = [];
  for (const folder of foldersUpFrom(start)) {
    folders.push(folder);
    if (markerIn(folder, REPOSITORY_MARKERS) !== undefined) break;
  }
  return folders;
});
