// The compiler rewrites a literal `require("…")` into an eager, file-relative one.
const requireByName: (this: void, name: string) => unknown = require;

/** Loads a module whose name is data, or that is not ours. For one of our own, use `lazy`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the module's type
export function load<Module>(name: string): Module {
  return requireByName(name) as Module;
}

type Searcher = (this: void, name: string) => (() => unknown) | string | undefined;

/** Lua's `package`, whose name is reserved in TypeScript. */
const modules = (_G as unknown as { package: { loaded: Record<string, unknown>; loaders: Searcher[] } }).package;

export const loadedModules = modules.loaded;
export const searchers = modules.loaders;
