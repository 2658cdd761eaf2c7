// A tool's ignore lists, found once for a folder and kept as its evidence is.
import type { IgnoreList } from "../model/ignore";
import type { Marker } from "../model/tool";
import { findLists, type FoundList } from "../project/ignored";
import { findIn, firstName, memo, textIn, watchNames } from "./folder";
import { chainOf } from "./gather";

interface Kept {
  lists?: IgnoreList[];
  found: FoundList[];
}

export function keptLists(tool: string, file: string, lists: IgnoreList[], configs: Marker[] = []): FoundList[] {
  const keptNow = () => memo(chainOf(file), tool, (): Kept => ({ found: [] }));
  const known = keptNow();
  if (known.lists === lists) return known.found;
  const names = [
    ...lists.flatMap((list) => [...list.files, ...(list.unless_files ?? [])]),
    ...configs.map((config) => (typeof config === "string" ? config : config.file)),
  ];
  watchNames(names.map((name) => firstName(name)));
  const { folders } = chainOf(file);
  for (const folder of folders) {
    // What has been read of a folder is compared with the disk from then on.
    for (const name of names.flatMap((each) => findIn(folder, each) ?? [])) pcall(textIn, folder, name);
  }
  const kept = keptNow();
  [kept.lists, kept.found] = [
    lists,
    findLists(
      lists,
      folders.map(({ path }) => path),
      configs,
    ),
  ];
  return kept.found;
}
