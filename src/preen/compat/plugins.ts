// The plugins that preen stands in for, and their commands.

/** Each name has `preen.compat.NAME.modules`, and these are the names that its plugin has in lazy.nvim. */
export const PLUGINS: Record<string, string[] | undefined> = {
  conform: ["conform.nvim"],
  lint: ["nvim-lint"],
  "null-ls": ["none-ls.nvim", "null-ls.nvim"],
  guard: ["guard.nvim"],
};

export function isOff(): boolean {
  return vim.g.preen_compat === false || vim.g.preen_compat === 0;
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
