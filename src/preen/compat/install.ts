// The part of the adapters that runs at start-up. It loads the rest when a module is asked for.
import { searchers } from "../util/load";
import { isOff, PLUGINS } from "./plugins";

/** Adds the searcher, after all others. It keeps no state, so one serves every reload of the plugin. */
export function installSearcher(): void {
  if (vim.g.loaded_preen_compat === true) return;
  vim.g.loaded_preen_compat = true;
  searchers.push((name) => {
    const [plugin, submodule] = string.match(name, "^([^./]+)[./]?(.*)$");
    if (plugin === undefined || PLUGINS[plugin] === undefined || isOff()) return undefined;
    return lazy<typeof import("./serve")>().loaderFor(name, plugin, submodule ?? "");
  });
}
