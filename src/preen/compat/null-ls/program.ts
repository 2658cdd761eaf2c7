// Translates the options that choose and start a program, for built-ins and generators alike.
import { toText } from "../../text/lines";
import { compute, documentOf } from "../../tool/context";
import type { Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { findExecutable } from "../../project/executable";
import { isUsersOwnTool, type AnyTool } from "../../tool/merge";
import { findRoot } from "../../tool/working-directory";
import { projectOf } from "../../project/trust";
import { truthy } from "../../util/lua";
import { extensionOf, isAbsolute, isInside, realPath } from "../../util/paths";
import { addExtraArgs, override } from "../extra-args";
import { answerOf } from "./answer";
import { config } from "./config";
import { evaluate } from "./params";
import { rootOf } from "./root";
import type { Params, ProgramOptions } from "./shape";

export type ParamsOf = (ctx: Context) => Params;

/** For custom sources. Built-in tools keep preen's limits, which allow for slow linters. */
export const DEFAULT_TIMEOUT_MS = 5000;
const NO_LIMIT_MS = 2 ** 31 - 1;

export function timeoutOf({ timeout = config.default_timeout }: ProgramOptions): number | undefined {
  return timeout !== undefined && timeout < 0 ? NO_LIMIT_MS : timeout;
}

export function addCondition(tool: AnyTool, holds: (ctx: Context) => unknown): void {
  const { condition } = tool;
  tool.condition = (self, ctx) => (condition === undefined || truthy(condition(self, ctx))) && truthy(holds(ctx));
}

function useDynamicCommand(tool: AnyTool, ask: NonNullable<ProgramOptions["dynamic_command"]>, params: ParamsOf): void {
  const usual = tool.command;
  let found = false;
  tool.command = (self, ctx) => {
    const command = compute(usual, self, ctx);
    const answer = answerOf("dynamic_command", ask, { ...params(ctx), command });
    found = typeof answer === "string";
    if (typeof answer !== "string") return command ?? "";
    // Without a repository, the engine knows a project's programs only in its dependency folders.
    if (isAbsolute(answer) && isInside(realPath(vim.fs.dirname(answer)), projectOf(ctx.dirname)))
      self.executes_code = true;
    return answer;
  };
  addCondition(tool, () => found);
}

function useLocalCopy(tool: AnyTool, { prefer_local: preferred, only_local: only }: ProgramOptions): void {
  const prefix = truthy(only) ? only : preferred;
  if (!truthy(prefix)) return;
  const folders = [typeof prefix === "string" ? prefix : "."];
  tool.local_dirs = truthy(only) ? folders : [...folders, ...(tool.local_dirs ?? [])];
  if (!truthy(only)) return;
  const { command } = tool;
  addCondition(
    tool,
    (ctx) => findExecutable(compute(command, tool as never, ctx) ?? "", ctx.dirname, folders)?.fromProject,
  );
}

/** The user's folder, or else the one that the catalog finds, or else null-ls's root. */
function useFolder(tool: AnyTool, { cwd }: ProgramOptions, params: ParamsOf): void {
  const own = { ...tool };
  tool.cwd = (_self, ctx) =>
    evaluate(cwd, () => params(ctx)) ??
    findRoot(own, ctx) ??
    (tool.require_cwd === true ? undefined : rootOf(documentOf(ctx).name));
}

export function applyProgramOptions(tool: AnyTool, options: ProgramOptions, params: ParamsOf): void {
  const { command, args, extra_args: extra, env, dynamic_command: dynamic, runtime_condition: condition } = options;
  const withProgram = ({ cwd }: Formatter, ctx: Context) => {
    const given = params(ctx);
    return { ...given, command: ctx.executable, cwd: typeof cwd === "string" ? cwd : given.root };
  };
  if (isUsersOwnTool(tool, options)) tool.changes = undefined;
  if (command !== undefined) tool.command = (_self, ctx) => evaluate(command, () => params(ctx));
  if (args !== undefined) {
    override(tool, { args: (self, ctx) => evaluate(args, () => withProgram(self, ctx)) });
  }
  if (extra !== undefined) {
    const extraFor = (self: Formatter, ctx: Context) => evaluate(extra, () => withProgram(self, ctx));
    if (options.prepend_extra_args === true) override(tool, { prepend_args: extraFor });
    else addExtraArgs(tool, extraFor);
  }
  if (env !== undefined) {
    const own = tool.env;
    tool.env = (self, ctx) => ({ ...compute(own, self, ctx), ...evaluate(env, () => params(ctx)) });
  }
  useFolder(tool, options, params);
  useLocalCopy(tool, options);
  if (dynamic !== undefined) useDynamicCommand(tool, dynamic, params);
  if (condition !== undefined) addCondition(tool, (ctx) => condition(params(ctx)));
  tool.timeout_ms = timeoutOf(options) ?? tool.timeout_ms;
  tool.temp_dir = options.temp_dir ?? config.temp_dir ?? tool.temp_dir;
  tool.placeholders = (_self, ctx) => ({
    ROOT: rootOf(documentOf(ctx).name),
    FILEEXT: extensionOf(ctx.filename),
    TEXT: toText(ctx.lines ?? []),
  });
}
