import { matches } from "../text/lines";
import { compute } from "../tool/context";
import type { Formatter } from "../model/formatter";
import type { Args, Computed, Context } from "../model/tool";
import { withoutOverruled } from "../tool/flags";
import { mergeTools, type AnyTool } from "../tool/merge";
import { surroundArgs } from "../tool/user-args";
import type { Word } from "./shown-args";

/** Changes a definition in place as a user's override would, so that what no longer holds of it is dropped. */
export function override(tool: AnyTool, changes: Formatter): void {
  const merged = mergeTools(tool as Formatter, changes);
  for (const [key] of pairs(tool)) tool[key] = undefined;
  Object.assign(tool, merged);
}

/** How many words come before those that name the input. */
function optionCount(args: Word[], readsFile: boolean): number {
  const [previous, last] = [tostring(args[args.length - 2]), args[args.length - 1]];
  const namesInput = last === "-" || (readsFile && last === "$FILENAME" && !matches(previous, "^%-+%w"));
  if (!namesInput) return args.length;
  return args.length - (previous === "--" ? 2 : 1);
}

/** Adds arguments after the tool's own, where they win, but before its input, where many tools stop reading options. */
export function addExtraArgs(tool: AnyTool, extraFor: (self: never, ctx: Context) => Word[] | undefined): void {
  const extend = (field: Computed<never, Args> | undefined) => (self: unknown, ctx: Context) => {
    const args = compute(field, self as never, ctx) ?? [];
    const extra = extraFor(self as never, ctx) ?? [];
    if (typeof args === "string") return surroundArgs(undefined, args, extra) as Args;
    const own = tool.meta === undefined ? args : withoutOverruled(args, extra, tool.flags, tool.stdin === false);
    const count = optionCount(own, tool.stdin === false);
    return [...own.slice(0, count), ...extra, ...own.slice(count)];
  };
  const { args, range_args: rangeArgs } = tool;
  // For the tool's other calls, such as the one that fixes.
  override(tool, { append_args: extraFor as Formatter["append_args"] });
  tool.args = extend(args);
  if (rangeArgs !== undefined) tool.range_args = extend(rangeArgs);
}
