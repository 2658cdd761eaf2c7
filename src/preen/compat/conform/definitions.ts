// What the engine's lists and definitions become while a config uses conform's API.
import { DEFAULT_FORMAT_FIELDS } from "../../config/options";
import { tables } from "../../config/state";
import type { Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { Level, log } from "../../report/log";
import { builtin } from "../../tool/catalog";
import { contextFor } from "../../tool/context";
import { ownModule } from "../own-module";
import { replacement } from "../replaced";
import { editedBuiltin } from "./builtins";
import { respell } from "./options";

export function formatterNamed(name: string): Formatter | undefined {
  return (ownModule("conform.formatters", name) as Formatter | undefined) ?? editedBuiltin(name);
}

function isKnown(name: string): boolean {
  const isSupplied = string.find(name, ":", 1, true)[0] !== undefined;
  if (isSupplied || (tables.formatters[name] ?? builtin("formatter", name) ?? formatterNamed(name)) !== undefined)
    return true;
  log(Level.Debug, `the unknown formatter "${name}" is passed over`);
  return false;
}

/** An entry of `formatters_by_ft`: names and options in one table. */
export function formatterList(given: unknown): unknown {
  if (typeof given !== "object") return given;
  // Shared configs name tools that only some machines define. A list with no known name is still reported.
  const known = (choices: unknown[]) => {
    const kept = choices.filter((choice) => typeof choice !== "string" || isKnown(choice));
    return kept.length === 0 ? choices : kept;
  };
  const choices = known(vim.list_extend([], given as unknown[])).map((each) => (vim.islist(each) ? known(each) : each));
  return vim.list_extend(respell(given, DEFAULT_FORMAT_FIELDS) as unknown[], choices);
}

function withReplacedCommand(name: string, formatter: Formatter): Formatter {
  const build = replacement("conform.runner", "build_cmd");
  if (build === undefined || formatter.command === undefined) return formatter;
  const argv = (ctx: Context) => build(name, contextFor(build, ctx), formatter) as string[];
  const args = (_self: Formatter, ctx: Context) => argv(ctx).slice(1);
  return {
    ...formatter,
    command: (_self, ctx) => argv(ctx)[0],
    args,
    range_args: formatter.range_args === undefined ? undefined : args,
  };
}

export function amended(name: string, define: () => Formatter, buffer: () => number): Formatter {
  const isReplaced = replacement("conform", "get_formatter_config") !== undefined;
  const config = isReplaced ? lazy<typeof import("./queries")>().replacedConfig(name, buffer) : undefined;
  return withReplacedCommand(name, config ?? define());
}
