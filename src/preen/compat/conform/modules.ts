import { adapters } from "../../config/adapters";
import type { Formatter } from "../../model/formatter";
import { load } from "../../util/load";

const MODULES: Record<string, string | undefined> = {
  "": "api",
  errors: "errors",
  formatters: "formatters",
  fs: "fs",
  health: "health",
  log: "log",
  lsp_format: "lsp-format",
  runner: "runner",
  util: "util",
};

const definitions = () => lazy<typeof import("./definitions")>();

adapters.conform = {
  respell: (kind, entry) => (kind === "formatter" ? definitions().formatterList(entry) : undefined),
  builtin: (kind, name) => (kind === "formatter" ? definitions().formatterNamed(name) : undefined),
  amend: (kind, name, define, { buffer }) =>
    kind === "formatter" ? definitions().amended(name, define as () => Formatter, buffer) : undefined,
};

export function find(submodule: string): unknown {
  const [formatter] = string.match(submodule, "^formatters%.([^.]+)$");
  if (formatter !== undefined) return lazy<typeof import("./builtins")>().viewOf(formatter);
  const file = MODULES[submodule];
  return file === undefined ? undefined : load(`preen.compat.conform.${file}`);
}
