import { cancelJob, ownJob } from "../buffer/jobs";
import { takeSnapshot } from "../buffer/snapshot";
import { fileOf } from "../document/names";
import { FORMAT_OPTIONS } from "../config/options";
import { check, isUsable } from "../config/shape";
import { settings } from "../config/state";
import { sleep, start } from "../process/task";
import { quietly } from "../report/notices";
import { contextOf, withRange } from "../tool/context";
import { runTool } from "../tool/run";
import { bufferOptions } from "../util/buffer-options";
import { buffersWithStored, dropStored, runAndStore, storedResult } from "./ahead-store";
import { planFormat, type Plan } from "../format/plan";
import { runPlan } from "../format/run";
import { saveRequest } from "./request";
import type { Runner, Step } from "../format/step";

const AHEAD_JOB = "format ahead";
/** Moments after which a tool or its config may be another. */
const OUTSIDE_CHANGES = [
  "FocusGained",
  "VimResume",
  "ShellCmdPost",
  "ShellFilterPost",
  "TermLeave",
  "TermClose",
  "DirChanged",
  "BufWritePost",
];

/** The last edit that was seen, in whichever buffer. */
const latest = { buf: 0, tick: 0, at: 0, started: false };

function mayRunAhead({ definition }: Step): boolean {
  return definition.side_effect_free === true && definition.stdin !== false;
}

/** A second run on a copy of the file is left to the save. */
function writingNothing(step: Step): Step {
  const definition = { ...step.definition };
  definition.in_place_flags = undefined;
  return { ...step, definition };
}

/** The part of the on-save chain that comes before any step that must wait for the save. */
function planAhead(buf: number): Plan | undefined {
  const request = saveRequest("format_on_save", buf);
  if (request === undefined || !isUsable(check(FORMAT_OPTIONS, request.options, ""))) return undefined;
  const plan = planFormat(contextOf(buf), request.options, "incidental");
  const stop = plan.steps.findIndex((step) => !mayRunAhead(step));
  const steps = stop < 0 ? plan.steps : plan.steps.slice(0, stop);
  return { ...plan, steps: steps.map((step) => writingNothing(step)) };
}

function runAhead(buf: number): void {
  latest.started = true;
  const plan = bufferOptions(buf).modified ? quietly(() => planAhead(buf)) : undefined;
  if (plan === undefined || plan.steps.length === 0) return;
  const ctx = withRange(contextOf(buf), plan.options.range);
  runPlan(
    { ctx, options: plan.options, lines: takeSnapshot(buf).lines, runner: runAndStore, failures: [], succeeded: [] },
    plan,
  );
}

function drop(buf: number): void {
  cancelJob(buf, AHEAD_JOB);
  dropStored(buf);
}

/** A single change, or leaving insert mode, is a pause already; typing and repeated changes wait for one. */
export function onEdit(buf: number, event: string): void {
  const [tick, now] = [vim.api.nvim_buf_get_changedtick(buf), vim.uv.hrtime() / 1e6];
  const seen = latest.buf === buf && latest.tick === tick;
  if (seen && (latest.started || event !== "InsertLeave")) return;
  const delay = settings.format_ahead_delay_ms;
  const immediate = event === "InsertLeave" || (event === "TextChanged" && now - latest.at > delay);
  [latest.buf, latest.tick, latest.at, latest.started] = [buf, tick, now, false];
  drop(buf);
  if (fileOf(buf) === undefined) return;
  const task = start(() => {
    // Never at once, so that the screen is drawn first and a macro finishes.
    sleep(immediate ? 0 : delay);
    runAhead(buf);
  });
  ownJob(buf, AHEAD_JOB, task);
}

export function dropAll(): void {
  for (const buf of buffersWithStored()) drop(buf);
}

const group = vim.api.nvim_create_augroup("preen.ahead", {});
vim.api.nvim_create_autocmd(OUTSIDE_CHANGES, { group, callback: dropAll });
vim.api.nvim_create_autocmd("BufUnload", {
  group,
  callback: ({ buf }) => {
    drop(buf);
  },
});

/** Runs a save's tools, taking what was run ahead where it is still good. */
export function runnerForSave(buf: number): Runner {
  cancelJob(buf, AHEAD_JOB);
  return (invocation, step) => {
    const stored = mayRunAhead(step) ? storedResult(invocation, step) : undefined;
    if (stored !== undefined) return stored;
    dropStored(buf);
    return runTool(invocation);
  };
}
