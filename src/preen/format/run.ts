import { replaceLines } from "../buffer/apply";
import { isAutoSavingUndoneText } from "../buffer/auto-save";
import { cancelJob, ownJob } from "../buffer/jobs";
import { CHANGED_MEANWHILE, reasonToRefuse } from "../buffer/refusal";
import { bufferNumber, currentLines, sameLines, takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { FORMAT_OPTIONS, type FormatOptions } from "../config/options";
import { check } from "../config/shape";
import { showWhenLong } from "../process/long-run";
import { hold, onFinish, start, type Outcome, type Task } from "../process/task";
import { beginActivity, type Ending } from "../report/activity";
import { reportProblems } from "../report/notices";
import { contextOf, withRange } from "../tool/context";
import { unfinishedCommand, waitUntilIdle } from "./busy";
import { describeChainFailure, runChain, type Chain } from "./chain";
import { reportChain, reportPlan } from "./notices";
import { isExcluded, planFormat, type Plan } from "./plan";
import { clampRange, rowsWithin, visualRange } from "./range";
import type { Runner, Step } from "./step";
import { timeLimit, waitForChain } from "./wait";

/** What only preen's own callers set. */
export interface RunExtras {
  runner?: Runner;
  /** In place of those that the options would choose. */
  steps?: Step[];
  /** Answer every time, as for a command that the user typed. */
  verbose?: boolean;
  /** The selection is not the subject, as on a save. */
  ignoreSelection?: boolean;
  /** After one formatter fails, the work of the others is dropped too. */
  allOrNothing?: boolean;
}

/** As the public callback, and also whether the buffer holds nothing newer than the run's result. */
export type RunDone = (failure: string | undefined, didEdit: boolean | undefined, upToDate?: boolean) => void;

/** One format of one buffer. */
interface Run {
  chain: Chain;
  /** What the buffer held when the run last read or wrote it. */
  snapshot: Snapshot;
  edited: boolean;
  /** Why the result was not applied. */
  refusal?: string;
}

export const FORMAT_JOB = "format";
const NO_FORMATTERS = "No formatters available for buffer";

/** Puts the lines in the buffer, all commits of a run in one undo step. Returns whether the buffer now holds them. */
function commit(run: Run, lines: string[]): boolean {
  const { buf, lines: before } = run.snapshot;
  if (run.refusal !== undefined) return false;
  if (sameLines(lines, before)) {
    if (currentLines(run.snapshot) !== before) run.refusal = CHANGED_MEANWHILE;
    return run.refusal === undefined;
  }
  if (run.chain.options.dry_run === true) {
    run.edited = true;
    return false;
  }
  run.refusal = reasonToRefuse(run.snapshot, lines);
  if (run.refusal !== undefined) return false;
  const [ok, failure] = pcall(replaceLines, buf, before, lines, { undojoin: run.edited || run.chain.options.undojoin });
  if (!ok) {
    run.refusal = `the buffer could not be changed: ${failure}`;
    return false;
  }
  run.edited = true;
  run.snapshot = { buf, lines, tick: vim.api.nvim_buf_get_changedtick(buf) };
  return true;
}

function conclude(run: Run, outcome: Outcome<void>, { verbose = false, allOrNothing = false }: RunExtras): Ending {
  const { chain } = run;
  if (outcome.status === "cancelled") return { outcome: "cancelled", error: outcome.reason };
  if (outcome.status === "failed") chain.failures.push({ tool: "formatting", message: outcome.message });
  else if (!allOrNothing || chain.failures.length === 0) commit(run, chain.lines);
  // Typing during a background run is no fault, and needs no notice.
  const overtaken =
    run.refusal === CHANGED_MEANWHILE || chain.failures.some(({ message }) => message === CHANGED_MEANWHILE);
  if (overtaken && !verbose) return { outcome: "cancelled", error: CHANGED_MEANWHILE };
  if (run.refusal !== undefined) chain.failures.push({ tool: "formatting", message: run.refusal });
  reportChain(chain, verbose);
  const [failure] = chain.failures;
  if (failure !== undefined) return { outcome: "failed", error: describeChainFailure(failure) };
  return { outcome: run.edited ? "changed" : "unchanged" };
}

/** Narrows a chain to the range or the changed lines that its options ask for, and runs it. Call it from a task. */
export function runPlan(chain: Chain, { steps }: Pick<Plan, "steps">): void {
  const { ctx, options, lines } = chain;
  const range = ctx.range === undefined ? undefined : clampRange(ctx.range, lines);
  const changed =
    options.changed === true
      ? lazy<typeof import("./changed")>().rowsChangedSinceGit(ctx, lines, options.quiet)
      : undefined;
  if (changed === undefined) chain.range = range;
  else chain.rows = range === undefined ? changed : rowsWithin(changed, range);
  runChain(chain, steps);
}

function reasonNotToStart(options: FormatOptions): string | undefined {
  const wrong = reportProblems(check(FORMAT_OPTIONS, options, "format()"));
  if (wrong !== undefined) return wrong;
  const buf = bufferNumber(options.bufnr);
  return vim.api.nvim_buf_is_loaded(buf) ? undefined : `buffer ${buf} is not loaded`;
}

/** Formats a buffer. Gives the task if any formatter was tried; `done` is called once in any case. */
export function formatBuffer(
  given: FormatOptions,
  done: RunDone | undefined,
  extras: RunExtras = {},
): Task<void> | undefined {
  const wrong = reasonNotToStart(given);
  if (wrong !== undefined) {
    done?.(wrong, undefined);
    return undefined;
  }
  const buf = bufferNumber(given.bufnr);
  if (given.dry_run !== true && isAutoSavingUndoneText(buf)) {
    cancelJob(buf, FORMAT_JOB);
    done?.(undefined, false);
    return undefined;
  }
  const verbose = extras.verbose === true;
  const ctx = withRange(
    contextOf(buf),
    given.range ?? (extras.ignoreSelection === true ? undefined : visualRange(buf)),
  );
  const plan = planFormat(ctx, given, "asked");
  plan.steps = extras.steps ?? plan.steps;
  reportPlan(plan, ctx, given.formatters !== undefined, verbose);
  if (plan.steps.length === 0) {
    if (isExcluded(plan) && plan.blocked.every(({ state }) => state !== "invalid")) done?.(undefined, false, true);
    else done?.(NO_FORMATTERS, undefined);
    return undefined;
  }

  // A run that only asks must not stop one that formats.
  const job = plan.options.dry_run === true ? "format dry run" : FORMAT_JOB;
  cancelJob(buf, job);
  const endActivity = beginActivity({ kind: "formatter", buf, tools: plan.steps.map(({ name }) => name) });
  const snapshot = takeSnapshot(buf);
  const chain: Chain = {
    ctx,
    options: plan.options,
    lines: snapshot.lines,
    runner: extras.runner,
    announces: true,
    failures: [],
    succeeded: [],
  };
  const run: Run = { chain, snapshot, edited: false };
  const atStart = unfinishedCommand(buf);
  const waitToWrite = (lines: string[]) => {
    if (lines !== run.snapshot.lines && plan.options.dry_run !== true) waitUntilIdle(run.snapshot, atStart);
  };
  chain.commit = (lines) => {
    waitToWrite(lines);
    return commit(run, lines);
  };
  chain.adopt = () => {
    const now = takeSnapshot(buf);
    run.edited ||= !sameLines(now.lines, run.snapshot.lines);
    run.snapshot = now;
    return now.lines;
  };
  const task = ownJob(
    buf,
    job,
    start(() => {
      runPlan(chain, plan);
      waitToWrite(chain.lines);
    }),
  );

  const finish = (outcome: Outcome<void>) => {
    const ending = conclude(run, outcome, extras);
    endActivity({ ...ending, edited: run.edited && plan.options.dry_run !== true });
    done?.(ending.error, run.edited, ending.outcome !== "cancelled" && run.refusal === undefined);
  };
  const { async: isAsync, on_timeout: onTimeout } = plan.options;
  if (isAsync === true || (onTimeout === "background" && !hold(task, timeLimit(plan.options, plan.steps)))) {
    showWhenLong(task, `formatting ${vim.fs.basename(ctx.filename)}`);
    onFinish(task, finish);
  } else finish(waitForChain(task, chain, plan.steps));
  return task;
}
