import { cancelJob, ownJob } from "../buffer/jobs";
import { bufferNumber, takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { LINT_OPTIONS, LINTER_LIST, type LintOptions } from "../config/options";
import { check } from "../config/shape";
import { settings } from "../config/state";
import { onFinish, start, withTimeout, type Task } from "../process/task";
import { beginActivity } from "../report/activity";
import { Level, log } from "../report/log";
import { notify, notifyOnce, reportProblem, reportProblems, settle } from "../report/notices";
import { contextOf } from "../tool/context";
import type { Context } from "../model/tool";
import { announceHeld } from "../tool/held-notice";
import type { BlockedTool } from "../tool/resolve";
import { isOn } from "../tool/switches";
import { toResults } from "./diagnostics";
import { checksProject, inspect, type ReadyLinter } from "./inspect";
import { planLint } from "./plan";
import { namespaceOf, publish, withdraw, type Published } from "./publish";

/** `verbose` answers every time, as for a command that the user typed. */
export type Voice = "silent" | "once" | "verbose";

const projects = () => lazy<typeof import("./project")>();

export function lintJob(name: string): string {
  return `lint ${name}`;
}

/** A linter's results for some lines, within its time limit. Call it from a task; it throws what went wrong. */
export function lintLines(linter: ReadyLinter, ctx: Context, lines: string[]): Published | undefined {
  const { name, definition } = linter;
  const limit = definition.timeout_ms ?? settings.lint_timeout_ms;
  const outcome = withTimeout(limit, () => inspect(linter, ctx, lines));
  if (outcome.status === "failed") throw outcome.message;
  if (outcome.status === "cancelled") throw `it timed out after ${limit} ms; raise its timeout_ms`;
  const report = outcome.value;
  return report === undefined ? undefined : { linter, text: report.text, results: toResults(report, name, definition) };
}

function tell(voice: Voice, topic: string, level: Level, message: string): void {
  if (voice === "verbose") notify(level, message);
  else if (voice === "once") notifyOnce(topic, level, message);
}

export function reportBlocked(tool: BlockedTool, ctx: Context, voice: Voice): void {
  const { name, state, reason } = tool;
  if (state === "held" && voice !== "verbose") announceHeld(tool, ctx);
  else if (state === "invalid" && voice === "once") reportProblem(reason);
  else if (state !== "skipped" || voice === "verbose")
    tell(voice, `missing linter ${name}`, Level.Warn, `${name} cannot run: ${reason}`);
}

/** The file may have had findings before the project excluded it. */
function clearFindings(name: string, buf: number): void {
  cancelJob(buf, lintJob(name));
  withdraw((other, otherBuf) => other === name && otherBuf === buf);
  vim.diagnostic.reset(namespaceOf(name), buf);
}

/** Starts a linter in place of its earlier run in this buffer. */
export function startLinter(linter: ReadyLinter, ctx: Context, snapshot: Snapshot, voice: Voice): Task<void> {
  const { name } = linter;
  const topic = `linter ${name} in ${linter.cwd ?? ""}`;
  cancelJob(ctx.buf, lintJob(name));
  const endActivity = beginActivity({ kind: "linter", buf: ctx.buf, tools: [name] });
  const lintText = () => {
    const found = lintLines(linter, ctx, snapshot.lines);
    if (found !== undefined) publish(found, snapshot);
    else if (voice === "verbose") notify(Level.Warn, `${name} reads the file on disk; save it first`);
  };
  // A project's run outlives the buffer that began it.
  const task = checksProject(linter.definition)
    ? projects().startProjectRun(linter, ctx, voice === "verbose")
    : ownJob(ctx.buf, lintJob(name), start(lintText));
  onFinish(task, (outcome) => {
    if (outcome.status === "done") {
      settle(topic);
      endActivity({ outcome: "done" });
    } else if (outcome.status === "cancelled") {
      endActivity({ outcome: "cancelled", error: outcome.reason });
    } else {
      const message = `${name} failed: ${outcome.message}`;
      log(Level.Error, `${ctx.filename}: ${message}`);
      tell(voice, topic, Level.Error, message);
      endActivity({ outcome: "failed", error: message });
    }
  });
  return task;
}

/**
 * Starts the named linters, or the filetype's. With `asked`, the user typed the command, so switches do not apply.
 * A file that was `onlyOpened` needs no new run of a project.
 */
export function lintBuffer(
  given: string | string[] | undefined,
  options: LintOptions,
  asked = false,
  onlyOpened = false,
): Task<void>[] {
  const names = typeof given === "string" ? [given] : given;
  const problems = check(LINT_OPTIONS, options, "try_lint()", check(LINTER_LIST, names, "try_lint() names"));
  if (reportProblems(problems) !== undefined) return [];
  const buf = bufferNumber(options.bufnr);
  if (!vim.api.nvim_buf_is_loaded(buf) || vim.v.exiting !== vim.NIL || (!asked && !isOn("linter", buf))) return [];

  const ctx = contextOf(buf);
  const voice = asked ? "verbose" : options.ignore_errors === true ? "silent" : "once";
  const planned = planLint(ctx, names, options, asked ? "asked" : "incidental");
  if (asked && planned.length === 0)
    notify(Level.Warn, `no linter is set for filetype "${ctx.filetype}"; add one to linters_by_ft`);
  const tasks: Task<void>[] = [];
  let snapshot: Snapshot | undefined;
  for (const linter of planned) {
    if (linter.state !== "ready" && linter.excluded === true) clearFindings(linter.name, buf);
    else if (linter.state !== "ready") reportBlocked(linter, ctx, voice);
    else if (!onlyOpened || !checksProject(linter.definition) || !projects().isCovered(linter, ctx.filename))
      tasks.push(startLinter(linter, ctx, (snapshot ??= takeSnapshot(buf)), voice));
  }
  return tasks;
}
