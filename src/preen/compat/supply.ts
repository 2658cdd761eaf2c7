// What the adapters share that keep their own list of tools: null-ls and guard.
import { adapters, type Adapter } from "../config/adapters";
import { watchForServer } from "../setup";
import { didYouMean } from "../text/suggest";
import { builtin, builtinNames } from "../tool/catalog";
import type { ToolKind } from "../model/tool";

export type Words = Record<string, string | undefined>;

const EVENTS = ["FileType", "BufReadPost", "BufWritePost", "TextChanged", "InsertLeave"];

const triggers = () => lazy<typeof import("../lint/triggers")>();
const attachment = () => lazy<typeof import("../server/attach")>();
const refreshing = new LuaSet<string>();

function watchForLinting(name: string, whileTyping: boolean): void {
  const group = vim.api.nvim_create_augroup(`preen.${name}.lint`, {});
  const callback = (event: vim.api.AutocmdEvent) => {
    triggers().onLintEvent(event);
  };
  vim.api.nvim_create_autocmd(whileTyping ? [...EVENTS, "TextChangedI", "TextChangedP"] : EVENTS, { group, callback });
  vim.api.nvim_create_autocmd("User", { group, pattern: "PreenFormatPost", callback });
}

function watchForServing(name: string): void {
  vim.api.nvim_create_autocmd(["FileType", "BufWinEnter"], {
    group: vim.api.nvim_create_augroup(`preen.${name}.server`, {}),
    callback: ({ buf }) => {
      attachment().updateBuffer(buf);
    },
  });
}

/** Hands the engine an adapter, or tells it that the adapter's list has changed. */
export function supply(name: string, adapter: Adapter, lintsWhileTyping: boolean): void {
  adapters[name] = adapter;
  watchForLinting(name, lintsWhileTyping);
  if (refreshing.has(name)) return;
  refreshing.add(name);
  // Open buffers are served once the whole configuration has run, so that the server attaches to each only once.
  watchForServer(false);
  if (adapter.serve !== undefined) watchForServing(name);
  vim.schedule(() => {
    refreshing.delete(name);
    attachment().updateAllBuffers();
    triggers().lintShownBuffers();
  });
}

/** The catalog's name for a tool, which may have `-` where the other plugin has `_`, or the reverse. */
export function catalogName(kind: ToolKind, name: string, renamed: Words): string | undefined {
  const spellings = [renamed[name] ?? name, string.gsub(name, "_", "-")[0], string.gsub(name, "-", "_")[0]];
  return spellings.find((spelling) => builtin(kind, spelling) !== undefined);
}

export function notInCatalog(what: string, kind: ToolKind, name: string): string {
  const hint = didYouMean(name, builtinNames(kind));
  return `${what} is not in preen's catalog; define it in ${kind}s.NAME and list it in ${kind}s_by_ft${hint}`;
}

/** `ways` has the native way by name, and under `_` for all other names. */
export function unsupported(what: string, name: string, ways: Words): string {
  return `${what} is not supported; ${ways[name] ?? ways._ ?? "see :help preen-migrating"}`;
}

/** Makes reading a field that the module lacks an error. */
export function refusingOthers<Module extends object>(path: string, module: Module, ways: Words): Module {
  return setmetatable(module, {
    __index(key: unknown) {
      // Tools that inspect modules try private and numbered keys.
      if (typeof key !== "string" || vim.startswith(key, "_")) return undefined;
      return error(`preen: ${unsupported(`${path}.${key}`, key, ways)}`, 2);
    },
  });
}
