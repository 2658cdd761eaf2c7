import type { Context, DefaultConfig, Marker } from "../../model/tool";
import { markerIn, projectFolders } from "../../project/markers";

interface Configured {
  default_config?: DefaultConfig;
}

/** The project's folders that hold a config of the tool for this file, nearest first. */
export function configFolders({ default_config: config }: Configured, { dirname }: Context): string[] {
  return projectFolders(dirname).filter((folder) => markerIn(folder, config?.names ?? []) !== undefined);
}

/** The `preferred_root` of a tool that reads its config where it runs, so that a bare manifest does not hide it. */
export function nearestConfig(self: Configured, ctx: Context): string | undefined {
  return configFolders(self, ctx)[0];
}

/** That of a tool that merges the configs from where it runs down to the file. One of `ownRoot` ends the search. */
export function outermostConfig(ownRoot: Marker[] = []): (self: Configured, ctx: Context) => string | undefined {
  return (self, ctx) => {
    const folders = configFolders(self, ctx);
    return folders.find((folder) => markerIn(folder, ownRoot) !== undefined) ?? folders[folders.length - 1];
  };
}
