import { builtin } from "../../tool/catalog";
import { load } from "../../util/load";

const MODULES: Record<string, string | undefined> = { "": "api", parser: "parser", util: "util" };

export function find(submodule: string): unknown {
  const [linter] = string.match(submodule, "^linters%.([^.]+)$");
  if (linter !== undefined && builtin("linter", linter) !== undefined)
    return lazy<typeof import("./linters")>().viewOf(linter);
  const file = MODULES[submodule];
  return file === undefined ? undefined : load(`preen.compat.lint.${file}`);
}
