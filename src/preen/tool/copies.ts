// The file through which a tool gets a text that is not on disk.
import { settings } from "../config/state";
import type { Context, Tool } from "../model/tool";
import { temporaryCopy } from "../process/temp-file";
import { markerIn, markerPathsIn, projectFolders, repositoryRoot } from "../project/markers";
import { isDirectory, readFile } from "../util/files";
import { userPath } from "../util/paths";
import { compute } from "./context";
import { mutedConfigs, needsMuting } from "./muted";

type Copying = Pick<Tool<never>, "temp_dir" | "tmpfile_format" | "real_path" | "default_config" | "muted_settings">;

/** Where the project has a config for the tool, which may hold rules by path or name. */
export function isConfigured({ default_config: config }: Copying, { dirname }: Context): boolean {
  const names = config?.names ?? [];
  return names.length > 0 && projectFolders(dirname).some((folder) => markerIn(folder, names) !== undefined);
}

/** A copy at the file's own path in a mirror of its project, unless the user has said where copies go. */
export function copyInMirror(tool: Copying, ctx: Context, text: string): string | undefined {
  if ((tool.temp_dir ?? settings.temp_dir) !== undefined) return undefined;
  const root = repositoryRoot(ctx.dirname) ?? vim.fs.dirname(ctx.dirname);
  const configs = mutedConfigs(tool, ctx);
  for (const folder of projectFolders(ctx.dirname)) {
    for (const path of markerPathsIn(folder, tool.default_config?.names ?? [])) {
      const config = configs.get(path) ?? (isDirectory(path) ? undefined : readFile(path));
      if (config !== undefined) configs.set(path, config);
    }
  }
  return lazy<typeof import("../process/mirror")>().mirroredCopy(ctx.filename, text, root, configs);
}

/** For a tool that reads standard input: the name to tell it, if it has to run in a mirror. */
export function mutingCopy(tool: Copying, ctx: Context, text: string): string | undefined {
  return needsMuting(tool, ctx) ? copyInMirror(tool, ctx, text) : undefined;
}

export function copyForTool(tool: Copying, ctx: Context, text: string): string {
  const needsPath =
    compute(tool.real_path, tool as never, ctx) ??
    (tool.tmpfile_format === undefined && (isConfigured(tool, ctx) || !isDirectory(ctx.dirname)));
  const mirrored = needsPath === false && !needsMuting(tool, ctx) ? undefined : copyInMirror(tool, ctx, text);
  if (mirrored !== undefined) return mirrored;
  const folder = tool.temp_dir ?? settings.temp_dir;
  return temporaryCopy(ctx.filename, text, folder === undefined ? undefined : userPath(folder), tool.tmpfile_format);
}
