import { offer } from "../install";
import type { Bag } from "../keys";
import { refusingOthers, unsupported } from "../supply";

const NATIVE_WAYS = { _: "define tools in formatters.NAME or linters.NAME, and see :help preen-from-null-ls" };

const builtins = () => lazy<typeof import("./builtins")>();
const helpers = () => lazy<typeof import("./helpers")>();

/** Those that are tables of functions, to which a field that we lack is to be an error. */
function plainModule(submodule: string): object | undefined {
  if (submodule === "methods") return lazy<typeof import("./methods")>().METHODS_MODULE;
  if (submodule === "sources") return lazy<typeof import("./sources")>();
  if (submodule === "utils") return lazy<typeof import("./utils")>();
  if (submodule === "helpers.command_resolver") return lazy<typeof import("./command-resolver")>();
  return vim.startswith(submodule, "helpers.") ? undefined : lazy<typeof import("./internals")>().INTERNALS[submodule];
}

export function find(submodule: string): unknown {
  if (submodule === "") return lazy<typeof import("./api")>();
  if (submodule === "helpers") return helpers();
  if (submodule === "builtins") return builtins().builtins;
  const [group, name] = string.match(submodule, "^builtins%.([%l_]+)%.(.+)$");
  if (group !== undefined && name !== undefined) return builtins().requiredBuiltin(group, name);
  const plain = plainModule(submodule);
  // A copy, so that replacing a function of it leaves the original to be called.
  if (plain !== undefined) return refusingOthers(`null-ls: ${submodule}`, { ...plain }, NATIVE_WAYS);
  const [helper] = string.match(submodule, "^helpers%.(.+)$");
  const found = helper === undefined ? undefined : rawget(helpers() as Bag, helper);
  if (found !== undefined) return found;
  throw `preen: ${unsupported(`require("null-ls.${submodule}")`, submodule, NATIVE_WAYS)}`;
}

export function offerCommands(): void {
  for (const [name, subcommand] of pairs({ NullLsInfo: "info", NullLsLog: "log" })) {
    const run = () => {
      vim.cmd(`Preen ${subcommand}`);
    };
    offer(name, run, { desc: `The same as :Preen ${subcommand}` });
  }
}
