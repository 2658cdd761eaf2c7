// A formatter that cannot be told the name of its standard input gets a path instead, where the name matters.
import type { Formatter } from "../model/formatter";
import type { Context } from "../model/tool";
import { isBlank } from "../text/lines";
import { compute, documentOf, withFields } from "./context";
import type { ReadyTool } from "./resolve";

/** The tool as one that takes a copy, if its `real_path` names arguments for that and `args` has their place. */
export function takingPath<Tool extends ReadyTool<Formatter>>(tool: Tool, ctx: Context, lines: string[]): Tool {
  const { definition, executable, launch } = tool;
  if (definition.real_path === undefined || definition.stdin === false) return tool;
  if (documentOf(ctx).path === undefined) return tool;
  const wanted = compute(definition.real_path, definition, withFields(ctx, { lines }));
  if (typeof wanted !== "object" || (ctx.range !== undefined && definition.range_args !== undefined)) return tool;
  const given = compute(definition.args, definition, withFields(ctx, { executable, launch, lines })) ?? [];
  if (typeof given !== "object" || !given.includes(wanted.instead_of)) return tool;
  const onCopy: Formatter = {
    ...definition,
    args: given.flatMap((word) => (word === wanted.instead_of ? wanted.args : [word])),
    stdin: false,
    // It may rewrite the copy, or print what it would for standard input.
    read_output: (stdout, input, written) => {
      if (written !== input || isBlank(stdout)) return written;
      return definition.read_output === undefined ? stdout : definition.read_output(stdout, input);
    },
  };
  return { ...tool, definition: onCopy };
}
