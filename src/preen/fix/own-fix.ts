import { runStep, type Step } from "../format/step";
import type { ReadyLinter } from "../lint/inspect";
import type { Formatter } from "../model/formatter";
import type { Context } from "../model/tool";
import { settings } from "../config/state";
import { withTimeout } from "../process/task";
import { resolveDefinition } from "../tool/resolve";
import { runTool } from "../tool/run";

function stepOf(linter: ReadyLinter, fix: Formatter, ctx: Context): Step {
  const { command, env, clear_env, default_config, local_dirs, temp_dir, options } = linter.definition as Formatter;
  const definition = { command, ...fix, env, clear_env, default_config, local_dirs, temp_dir };
  definition.options = { ...fix.options, ...options };
  if (definition.command === command) return { ...linter, definition };
  const other = resolveDefinition("formatter", linter.name, { ...definition, cwd: linter.cwd }, ctx, "asked");
  if (other.state !== "ready") throw other.reason;
  return other;
}

/** The lines as the linter's own fix mode leaves them. Call it from a task; it throws what went wrong. */
export function runOwnFix(linter: ReadyLinter, fix: Formatter, ctx: Context, lines: string[]): string[] {
  const limit = linter.definition.timeout_ms ?? settings.lint_timeout_ms;
  const outcome = withTimeout(limit, () => runStep(stepOf(linter, fix, ctx), ctx, lines, runTool));
  if (outcome.status === "cancelled") throw `it timed out after ${limit} ms; raise its timeout_ms`;
  const failure = outcome.status === "failed" ? outcome.message : outcome.value.failure;
  if (outcome.status === "failed" || failure !== undefined) throw failure ?? "";
  return outcome.value.lines;
}
