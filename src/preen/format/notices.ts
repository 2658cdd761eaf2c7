import { settings } from "../config/state";
import { Level, log } from "../report/log";
import { notify, notifyOnce, reportProblem, settle } from "../report/notices";
import type { Context } from "../model/tool";
import { announceHeld } from "../tool/held-notice";
import { describeChainFailure, type Chain } from "./chain";
import { isExcluded, type Plan } from "./plan";

/** Says why formatters that were expected to run will not. */
export function reportPlan(plan: Plan, ctx: Context, named: boolean, verbose: boolean): void {
  const { options, steps, blocked } = plan;
  if (options.quiet === true) return;
  // A command that runs nothing gets one answer, with every reason.
  const tellsAll = verbose && steps.length === 0;
  for (const tool of blocked) {
    if (tool.state === "invalid" && !tellsAll) reportProblem(tool.reason);
    else if (tool.state === "held") announceHeld(tool, ctx);
  }
  // A name given in the call is expected to run, unless it is one of several alternatives.
  const expected =
    (steps.length === 0 && (verbose || !isExcluded(plan))) || (named && options.stop_after_first !== true);
  const missing = blocked.filter((tool) => tool.state === "missing" || tellsAll);
  if (tellsAll && missing.length === 0) {
    notify(Level.Warn, `no formatter is set for filetype "${ctx.filetype}"; add one to formatters_by_ft`);
  }
  if (!expected || missing.length === 0) return;
  const message = missing.map(({ name, reason }) => `${name} cannot run: ${reason}`).join("; ");
  if (verbose) notify(Level.Warn, message);
  else if (settings.notify_no_formatters) notifyOnce(`missing formatters: ${message}`, Level.Warn, message);
}

/** Tells of each failure once, until that tool has worked again. */
export function reportChain({ ctx, options, failures, succeeded }: Chain, verbose: boolean): void {
  const topic = (tool: string) => `formatter ${tool} in ${ctx.buf}`;
  for (const tool of succeeded) settle(topic(tool));
  for (const failure of failures) {
    const message = describeChainFailure(failure);
    log(Level.Error, `${ctx.filename}: ${message}`);
    if (verbose) notify(Level.Error, message);
    else if (settings.notify_on_error && options.quiet !== true) notifyOnce(topic(failure.tool), Level.Error, message);
  }
}
