// The part of the adapters that runs at start-up. It loads the rest when a module is asked for.
import { searchers } from "../util/load";

/** Each name has `preen.compat.NAME.modules`, and these are the names that its plugin has in lazy.nvim. */
const PLUGINS: Record<string, string[] | undefined> = {
  conform: ["conform.nvim"],
  lint: ["nvim-lint"],
  "null-ls": ["none-ls.nvim", "null-ls.nvim"],
  guard: ["guard.nvim"],
};

function isOff(): boolean {
  return vim.g.preen_compat === false || vim.g.preen_compat === 0;
}

/** Adds the searcher, after all others. It keeps no state, so one serves every reload of the plugin. */
export function installSearcher(): void {
  if (vim.g.loaded_preen_compat === true) return;
  vim.g.loaded_preen_compat = true;
  searchers.push((name) => {
    const [plugin, submodule] = string.match(name, "^([^./]+)[./]?(.*)$");
    const specNames = plugin === undefined ? undefined : PLUGINS[plugin];
    if (plugin === undefined || specNames === undefined || isOff()) return undefined;
    return lazy<typeof import("./serve")>().loaderFor(name, submodule ?? "", { plugin, specNames, offerCommands });
  });
}

/** A real plugin's command stays if it came first, and replaces ours if it comes later. */
export function offer(name: string, run: (call: vim.api.CommandCall) => void, options: vim.api.CommandOptions): void {
  if (vim.fn.exists(`:${name}`) !== 2) vim.api.nvim_create_user_command(name, run, options);
}

export function offerCommands(): void {
  if (isOff()) return;
  offer(
    "ConformInfo",
    () => {
      lazy<typeof import("./info-command")>().showInfo("conform", "ConformInfo");
    },
    { desc: "Show what preen runs in this buffer" },
  );
}
