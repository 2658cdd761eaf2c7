import { loadedModules } from "../util/load";
import { isOwnFunction } from "../util/lua";
import type { Bag } from "./keys";

/** The function that a config has put in the place of ours on a module, which is then the one to use. */
export function replacement(module: string, key: string): ((...given: unknown[]) => unknown) | undefined {
  const loaded = loadedModules[module];
  const found = typeof loaded === "object" ? rawget(loaded as Bag, key) : undefined;
  return vim.is_callable(found) && !isOwnFunction(found) ? (found as () => unknown) : undefined;
}
