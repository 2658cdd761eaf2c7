import { load } from "../util/load";

/** Runs a plugin's info command: ours, or the real one if requiring the plugin brings that. */
export function showInfo(plugin: string, command: string): void {
  const definition = () => vim.api.nvim_get_commands({})[command]?.definition;
  const before = definition();
  load(plugin);
  vim.cmd(definition() === before ? "Preen info" : command);
}
