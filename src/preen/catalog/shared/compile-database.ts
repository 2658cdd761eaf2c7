import type { Context } from "../../model/tool";
import { markerIn, markerPathsIn, projectFolders } from "../../project/markers";

const DATABASE = "compile_commands.json";
/** Each may also hold a folder for each preset, as in `build/debug`. */
export const BUILD_FOLDERS = ["build", "builddir", "_build", "out", "build-*", "build_*", "cmake-build-*"];

function newest(paths: string[]): string | undefined {
  let found: { path: string; time: number } | undefined;
  for (const path of paths) {
    const time = vim.uv.fs_stat(path)[0]?.mtime.sec;
    if (time !== undefined && time > (found?.time ?? -1)) found = { path, time };
  }
  return found?.path;
}

function databaseBelow(folder: string): string | undefined {
  const builds = markerPathsIn(folder, BUILD_FOLDERS);
  const inAnyOf = (folders: string[]) => newest(folders.map((each) => `${each}/${DATABASE}`));
  return inAnyOf(builds) ?? inAnyOf([...builds, `${folder}/out/build`].flatMap((each) => markerPathsIn(each, ["*"])));
}

/** The build folder with the newest compile database, unless Clang's tools find one above the file by themselves. */
export function buildFolder({ dirname }: Context): string | undefined {
  for (const folder of projectFolders(dirname)) {
    if (markerIn(folder, [DATABASE, "compile_flags.txt"]) !== undefined) return undefined;
    const database = databaseBelow(folder);
    if (database !== undefined) return vim.fs.dirname(database);
  }
  return undefined;
}
