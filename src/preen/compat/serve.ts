// Answers `require` for another plugin's modules, unless that plugin is there to answer.
import { load, loadedModules, searchers } from "../util/load";

/** What `preen.compat.NAME.modules` exports. */
export interface Modules {
  /** The module `NAME.submodule`, or `NAME` itself for an empty string; nothing if there is none. */
  find: (this: void, submodule: string) => unknown;
  /** Creates the plugin's commands that are of no use until it is set up. */
  offerCommands?: (this: void) => void;
}

/** @noSelf */
interface Lazy {
  plugins(): { name: string; virtual?: boolean; _?: { loaded?: unknown } }[];
  load(options: { plugins: string[] }): void;
}

/** Where a plugin may lack a module of its own name, one that it always has. */
const TELLTALES: Record<string, string | undefined> = { guard: "guard.filetype" };

let askingOthers = false;

/** A real plugin must not be handed our modules for those that it lacks, such as a tool that only we know. */
function isInstalled(plugin: string): boolean {
  askingOthers = true;
  const found = searchers.some((searcher) => {
    const [ok, loader] = pcall(searcher, TELLTALES[plugin] ?? plugin);
    return ok && typeof loader === "function";
  });
  askingOthers = false;
  return found;
}

/** lazy.nvim configures a plugin when one of its modules is required, but cannot see that for a virtual one. */
function loadVirtualSpec(specNames: string[]): void {
  const lazy = loadedModules.lazy as Lazy | undefined;
  const loader = loadedModules["lazy.core.loader"] as { did_handlers?: boolean } | undefined;
  if (lazy === undefined || loader?.did_handlers !== true) return;
  for (const { name, virtual, _: state } of lazy.plugins()) {
    if (virtual === true && state?.loaded === undefined && specNames.includes(name)) lazy.load({ plugins: [name] });
  }
}

interface StandIn {
  plugin: string;
  /** The names that it has in lazy.nvim. */
  specNames: string[];
  offerCommands: (this: void) => void;
}

export function loaderFor(
  name: string,
  submodule: string,
  { plugin, specNames, offerCommands }: StandIn,
): (() => unknown) | undefined {
  if (askingOthers || isInstalled(plugin)) return undefined;
  const modules = load<Modules>(`preen.compat.${plugin}.modules`);
  const module = modules.find(string.gsub(submodule, "/", ".")[0]);
  if (module === undefined) return undefined;
  return () => {
    // The spec's `config` requires the module in turn.
    loadedModules[name] = module;
    if (!vim.in_fast_event()) {
      loadVirtualSpec(specNames);
      // lazy.nvim deletes the commands that it held the place of.
      offerCommands();
      modules.offerCommands?.();
    }
    return module;
  };
}
