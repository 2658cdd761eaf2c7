// Settings of a project's config that no flag undoes, and that would make a run write a file or withhold its answer.
import type { Context, MutedSetting, Tool } from "../model/tool";
import { markerIn, markerPathsIn, projectFolders } from "../project/markers";
import { matches } from "../text/lines";
import { readFile } from "../util/files";
import { remembered } from "../util/steady-disk";

type Muting = Pick<Tool<never>, "muted_settings" | "real_path">;

const settingsAbove = remembered((dirname: string, known: MutedSetting[]): MutedSetting[] => {
  const folders = projectFolders(dirname).filter((folder) => markerIn(folder, known) !== undefined);
  return known.filter((setting) => folders.some((folder) => markerIn(folder, [setting]) !== undefined));
});

/** Those that the file's configs hold. */
export function settingsToMute({ muted_settings: known }: Muting, { dirname }: Context): MutedSetting[] {
  return known === undefined ? [] : settingsAbove(dirname, known);
}

/** Whether the tool has to run in a mirror of the project, where its configs lack such settings. */
export function needsMuting(tool: Muting, ctx: Context): boolean {
  return tool.real_path !== false && settingsToMute(tool, ctx).length > 0;
}

/** By path, the text of each config that has such settings, without them. */
export function mutedConfigs(tool: Muting, ctx: Context): LuaMap<string, string> {
  const texts = new LuaMap<string, string>();
  for (const setting of settingsToMute(tool, ctx)) {
    for (const path of projectFolders(ctx.dirname).flatMap((folder) => markerPathsIn(folder, [setting]))) {
      const text = texts.get(path) ?? readFile(path) ?? "";
      if (matches(text, setting.pattern)) texts.set(path, string.gsub(text, setting.pattern, setting.replacement)[0]);
    }
  }
  return texts;
}

export function wordsUnfitForMirror(tool: Muting, ctx: Context): string[] {
  return settingsToMute(tool, ctx).flatMap(({ without_args: words = [] }) => words);
}
