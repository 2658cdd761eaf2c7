import { offer } from "../install";
import { refusingOthers, unsupported } from "../supply";
import { METHODS } from "./methods";
import { availableSources } from "./registry";
import { rootPattern } from "./root";

const NATIVE_WAYS = {
  _: "define tools in formatters.NAME or linters.NAME, and see :help preen-migrating",
  info: "use :Preen info",
};

const builtins = () => lazy<typeof import("./builtins")>().builtins;

export function find(submodule: string): unknown {
  if (submodule === "") return lazy<typeof import("./api")>();
  if (submodule === "helpers") return lazy<typeof import("./helpers")>();
  if (submodule === "builtins") return builtins();
  if (submodule === "methods") return refusingOthers("null-ls: methods", { internal: METHODS }, NATIVE_WAYS);
  if (submodule === "utils") return refusingOthers("null-ls: utils", { root_pattern: rootPattern }, NATIVE_WAYS);
  if (submodule === "sources")
    return refusingOthers("null-ls: sources", { get_available: availableSources }, NATIVE_WAYS);
  const [group, name] = string.match(submodule, "^builtins%.(%l[%l_]*)%.(%a[%w_]*)$");
  const source = group === undefined ? undefined : builtins()[group]?.[name ?? ""];
  if (source !== undefined && source._missing === undefined) return source;
  throw `preen: ${source?._missing ?? unsupported(`require("null-ls.${submodule}")`, submodule, NATIVE_WAYS)}`;
}

export function offerCommands(): void {
  for (const [name, subcommand] of pairs({ NullLsInfo: "info", NullLsLog: "log" })) {
    const run = () => {
      vim.cmd(`Preen ${subcommand}`);
    };
    offer(name, run, { desc: `The same as :Preen ${subcommand}` });
  }
}
