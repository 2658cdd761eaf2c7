import type { ProcessResult } from "../process/spawn";
import { cancel, cancelAfter, defer, observe, start, type Task } from "../process/task";
import { runTool, type Invocation } from "../tool/run";
import type { Step } from "../format/step";
import { stateOf, surroundingsOf, type Surroundings } from "./surroundings";

/** One run of one tool, finished or not. */
interface Entry {
  invocation: Invocation;
  surroundings: Surroundings;
  startedAt: number;
  task: Task<ProcessResult>;
  /** How many saves are waiting for it. */
  wanted: number;
}

const MAX_AGE_NS = 60e9;

const entries = new LuaMap<number, Entry[]>();

function isCurrent({ invocation, surroundings }: Entry, step: Step): boolean {
  return stateOf(invocation, step, surroundings.referenced) === surroundings.state;
}

function serves(entry: Entry, invocation: Invocation, step: Step): boolean {
  const { outcome } = entry.task;
  if (outcome !== undefined) {
    // A failure may have had a passing cause, so the save finds out for itself.
    if (outcome.status !== "done" || outcome.value.failure !== undefined) return false;
    if (!(step.definition.exit_codes ?? [0]).includes(outcome.value.code)) return false;
  }
  return (
    vim.uv.hrtime() - entry.startedAt < MAX_AGE_NS &&
    entry.invocation.stdin === invocation.stdin &&
    entry.invocation.ctx.filename === invocation.ctx.filename &&
    vim.deep_equal(entry.invocation.command, invocation.command) &&
    isCurrent(entry, step)
  );
}

/** The result of an earlier run with the same text, name, command and config, waiting for it if need be. */
export function storedResult(invocation: Invocation, step: Step): ProcessResult | undefined {
  const stored = entries.get(invocation.ctx.buf) ?? [];
  const entry = stored.find((candidate) => serves(candidate, invocation, step));
  if (entry === undefined) return undefined;
  // A save that outlasts its time limit still needs the run after the write, which empties the store.
  entry.wanted++;
  defer(() => {
    entry.wanted--;
  });
  const outcome = observe(entry.task);
  return outcome.status === "done" ? outcome.value : undefined;
}

export function runAndStore(invocation: Invocation, step: Step): ProcessResult {
  const { buf } = invocation.ctx;
  const surroundings = surroundingsOf(invocation, step);
  if (surroundings === undefined) throw "its config names too many files to watch";
  const entry = {
    invocation,
    surroundings,
    startedAt: vim.uv.hrtime(),
    wanted: 0,
    task: start(() => runTool(invocation)),
  };
  // Nobody may be waiting for it, so a tool that hangs needs a limit of its own.
  cancelAfter(step.definition.timeout_ms ?? MAX_AGE_NS / 1e6, entry.task);
  entries.set(buf, [...(entries.get(buf) ?? []), entry]);
  const outcome = observe(entry.task);
  if (outcome.status !== "done") throw "it was stopped";
  // The tool may have read a config file as it was for only a moment.
  if (!isCurrent(entry, step)) surroundings.state = "";
  return outcome.value;
}

export function dropStored(buf: number): void {
  const dropped = entries.get(buf) ?? [];
  entries.delete(buf);
  for (const { task, wanted } of dropped) if (wanted === 0) cancel(task, "out of date");
}

export function buffersWithStored(): number[] {
  return vim.tbl_keys(entries) as unknown as number[];
}
