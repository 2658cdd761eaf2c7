import type { Context, Tool } from "../model/tool";
import { findExecutable } from "../project/executable";
import { compute } from "../tool/context";

/** The path of the project's own copy, or else the program's name. */
export function commandIn(tool: Tool<never>, ctx: Context): string | undefined {
  const command = compute(tool.command, tool as never, ctx);
  const found = command === undefined ? undefined : findExecutable(command, ctx.dirname, tool.local_dirs ?? []);
  return found?.fromProject === true ? found.path : command;
}
