// Finding and opening a module costs more than reading it, so each entry point carries those that start-up needs.
import { join } from "node:path";

/** By entry point, the modules that it loads at once, or for `setup()`. Their own imports are added. */
const CARRIED = { plugin: ["compat.install"], init: ["api", "setup"] };

/** This code runs once, so compiling its loops costs more than it saves. */
const WITHOUT_JIT = "if jit then jit.off(true, true) end\n";

function pathOf(module: string): string {
  return `${join("lua", "preen", ...module.split("."))}.lua`;
}

/** Puts copies of those modules, as `package.preload` entries, under the entry points' header lines. */
export function carryStartUpModules(files: Map<string, string | undefined>): void {
  const parts = (module: string) => {
    const [, header, body] = /^(.*\n)([^]*)$/.exec(files.get(pathOf(module)) ?? "") ?? [];
    if (header === undefined || body === undefined) throw new Error(`${pathOf(module)} was not compiled`);
    return { header, body };
  };
  for (const [entry, first] of Object.entries(CARRIED)) {
    const modules = new Set(first);
    for (const module of modules) {
      for (const [, name = ""] of parts(module).body.matchAll(/^local \w+ = require\("preen\.(.*)"\)$/gm))
        modules.add(name);
    }
    const copies = [...modules].map(
      (module) => `package.preload["preen.${module}"] = function()\n${parts(module).body.replace(/^ +/gm, "")}end\n`,
    );
    const { header, body } = parts(entry);
    files.set(pathOf(entry), header + WITHOUT_JIT + copies.join("") + body);
  }
}
