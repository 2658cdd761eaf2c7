import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { matches } from "../text/lines";
import { exists } from "../util/files";
import { load, loadedModules } from "../util/load";
import type { ToolKind } from "../model/tool";

export interface Definitions {
  formatter: Formatter;
  linter: Linter;
}

const PLUGIN_FOLDER = vim.fs.dirname(vim.fs.dirname(string.sub(debug.getinfo(1)?.source ?? "", 2)));

/** `lsp`, `lsp:SERVER`, and source actions such as `source.organizeImports` or `source.fixAll:SERVER`. */
function lspStep(name: string): Formatter | undefined {
  const [head, server] = string.match(name, "^([^:]+):?(.*)$");
  if (head === undefined || (head !== "lsp" && !vim.startswith(head, "source."))) return undefined;
  return { lsp: { name: server === "" ? undefined : server, action: head === "lsp" ? undefined : head } };
}

/** The built-in definition, loaded on first use. It is shared, so a change to it is seen by every later run. */
export function builtin<Kind extends ToolKind>(kind: Kind, name: string): Definitions[Kind] | undefined {
  const module = `preen.catalog.${kind}s.${name}`;
  const known =
    loadedModules[module] !== undefined ||
    (matches(name, "^[%l%d_-]+$") && exists(`${PLUGIN_FOLDER}/catalog/${kind}s/${name}.lua`));
  if (known) return load<{ default: Definitions[Kind] }>(module).default;
  return kind === "formatter" ? (lspStep(name) as Definitions[Kind] | undefined) : undefined;
}

/** Read from the folder, so that no definition is loaded. */
export function builtinNames(kind: ToolKind): string[] {
  return vim.fn.readdir(`${PLUGIN_FOLDER}/catalog/${kind}s`).map((file) => string.gsub(file, "%.lua$", "")[0]);
}
