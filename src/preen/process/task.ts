/** A coroutine that can be cancelled. A cancelled task is never resumed; its clean-ups run instead. */
export interface Task<T = unknown> {
  outcome?: Outcome<T>;
  thread: LuaThread;
  cleanups: Cleanup[];
  listeners: Listener<T>[];
  /** Stops whatever the task is waiting for. */
  abort?: Cleanup;
  resumedAt: number;
}

export type Outcome<T> =
  { status: "done"; value: T } | { status: "failed"; message: string } | { status: "cancelled"; reason: string };

type Cleanup = () => void;
type Listener<T> = (outcome: Outcome<T>) => void;
export type Resume<T> = (value: T) => void;

/** The reason with which `withTimeout` and `block` cancel. */
export const TIMED_OUT = "timed out";
const INTERRUPTED = "interrupted";

const SLICE_NS = 4e6;
const FOREVER_MS = 2 ** 31 - 1;

const tasks = new LuaMap<LuaThread, Task>();
let blockers = 0;
let duePauses: Cleanup[] = [];

function current(): Task | undefined {
  const thread = coroutine.running();
  return thread === undefined ? undefined : tasks.get(thread);
}

function finish<T>(task: Task<T>, outcome: Outcome<T>): void {
  if (task.outcome !== undefined) return;
  task.outcome = outcome;
  task.abort?.();
  for (let index = task.cleanups.length - 1; index >= 0; index--) task.cleanups[index]?.();
  for (const listener of task.listeners) listener(outcome);
  if (coroutine.status(task.thread) === "suspended") tasks.delete(task.thread);
}

function pause(): void {
  const due = duePauses;
  duePauses = [];
  for (const action of due) action();
}

/** Runs `action` before the editor next gets control: when the running tasks wait or end, or else on its next turn. */
export function atNextPause(action: Cleanup): void {
  duePauses.push(action);
  if (current() === undefined) vim.schedule(pause);
}

function step<T>(task: Task<T>): void {
  if (task.outcome !== undefined) return;
  task.abort = undefined;
  task.resumedAt = vim.uv.hrtime();
  const [ok, value]: LuaMultiReturn<[boolean, ...unknown[]]> = coroutine.resume(task.thread);
  if (duePauses.length > 0 && current() === undefined) pause();
  const ended = coroutine.status(task.thread) === "dead";
  if (ended || (task.outcome as Outcome<T> | undefined) !== undefined) tasks.delete(task.thread);
  if (!ok) finish(task, { status: "failed", message: tostring(value) });
  else if (ended) finish(task, { status: "done", value: value as T });
}

/** Runs `body` up to its first wait, and returns. */
export function start<T>(body: () => T): Task<T> {
  const task: Task<T> = { thread: coroutine.create(body), cleanups: [], listeners: [], resumedAt: 0 };
  tasks.set(task.thread, task as Task);
  step(task);
  return task;
}

export function cancel<T>(task: Task<T>, reason: string): void {
  finish(task, { status: "cancelled", reason });
}

export function cancelAll(reason: string): void {
  const running: Task[] = [];
  for (const [, task] of tasks) running.push(task);
  for (const task of running) cancel(task, reason);
}

export function onFinish<T>(task: Task<T>, listener: Listener<T>): void {
  if (task.outcome === undefined) task.listeners.push(listener);
  else listener(task.outcome);
}

export function inTask(): boolean {
  return current() !== undefined;
}

function requireTask(): Task {
  const task = current();
  if (task === undefined) throw "preen: this must be called from a task";
  // Cancelled from within its own step: it stops at this wait.
  if (task.outcome !== undefined) coroutine.yield();
  return task;
}

/** Runs `cleanup` when the current task ends, however it ends. */
export function defer(cleanup: Cleanup): void {
  requireTask().cleanups.push(cleanup);
}

/**
 * Waits until `resume` is called, from any context and at most once to any effect.
 * `begin` may return a function that stops the work if the task is cancelled first.
 */
export function suspend<T>(begin: (resume: Resume<T>) => Cleanup | void): T {
  const task = requireTask();
  const wait: { settled: boolean; suspended: boolean; value?: T } = { settled: false, suspended: false };
  const abort = begin((value) => {
    if (wait.settled) return;
    wait.settled = true;
    wait.value = value;
    if (!wait.suspended) return;
    task.abort = undefined;
    if (!vim.in_fast_event()) step(task);
    else
      vim.schedule(() => {
        step(task);
      });
  });
  if (!wait.settled) {
    wait.suspended = true;
    if (abort !== undefined) task.abort = abort;
    if (task.outcome !== undefined) task.abort?.();
    coroutine.yield();
  }
  return wait.value as T;
}

/** Calls back on the main loop after `ms`, unless the returned function is called first. */
export function after(ms: number, callback: () => void): Cleanup {
  const timer = vim.uv.new_timer();
  let stopped = false;
  const stop = () => {
    stopped = true;
    if (!timer.is_closing()) timer.close();
  };
  // libuv's clock stands still while Lua runs, which would make the timer fire early.
  vim.uv.update_time();
  timer.start(ms, 0, () => {
    timer.close();
    vim.schedule(() => {
      if (!stopped) callback();
    });
  });
  return stop;
}

export function sleep(ms: number): void {
  suspend<undefined>((resume) =>
    after(ms, () => {
      resume(undefined);
    }),
  );
}

/** Lets the editor breathe if the current task has run for a few milliseconds. Does nothing outside a task. */
export function pace(): void {
  const task = current();
  if (task !== undefined && vim.uv.hrtime() - task.resumedAt > SLICE_NS) sleep(0);
}

/** Waits for another task, which is cancelled if this one is. */
export function join<T>(other: Task<T>): Outcome<T> {
  return suspend<Outcome<T>>((resume) => {
    onFinish(other, resume);
    return () => {
      cancel(other, "cancelled");
    };
  });
}

/** Waits for another task, which goes on if this one is cancelled. */
export function observe<T>(other: Task<T>): Outcome<T> {
  return suspend<Outcome<T>>((resume) => {
    onFinish(other, resume);
  });
}

export function cancelAfter<T>(ms: number, task: Task<T>): void {
  if (task.outcome !== undefined) return;
  const stopTimer = after(ms, () => {
    cancel(task, TIMED_OUT);
  });
  onFinish(task, stopTimer);
}

/** Runs `body` as a task of its own, with its own clean-ups, and cancels it after `ms` if given. */
export function withTimeout<T>(ms: number | undefined, body: () => T): Outcome<T> {
  const child = start(body);
  if (ms !== undefined) cancelAfter(ms, child);
  return join(child);
}

/** Calls `work` on every item, at most `limit` at a time. A failure ends the rest and is rethrown. */
export function forEachParallel<T>(items: readonly T[], limit: number, work: (item: T) => void): void {
  let taken = 0;
  const workers: Task<undefined>[] = [];
  defer(() => {
    for (const worker of workers) cancel(worker, "cancelled");
  });
  while (workers.length < limit && taken < items.length) {
    workers.push(
      start(() => {
        while (taken < items.length) work(items[taken++] as T);
        return undefined;
      }),
    );
  }
  for (const worker of workers) {
    const outcome = join(worker);
    if (outcome.status === "failed") throw outcome.message;
  }
}

/** Whether the editor is being held for some task. */
export function isBlocking(): boolean {
  return blockers > 0;
}

/** Holds the editor until the task ends or the time is up, and says whether it has ended. CTRL-C cancels it. */
export function hold<T>(task: Task<T>, timeoutMs: number): boolean {
  if (task.outcome !== undefined) return true;
  vim.uv.update_time();
  blockers++;
  const [, why] = vim.wait(math.floor(math.min(timeoutMs, FOREVER_MS)), () => task.outcome !== undefined, 20);
  blockers--;
  if (why === -2) cancel(task, INTERRUPTED);
  return task.outcome !== undefined;
}

/** Holds the editor until the task ends, and cancels it on a timeout or CTRL-C. */
export function block<T>(task: Task<T>, timeoutMs = FOREVER_MS): Outcome<T> {
  if (!hold(task, timeoutMs)) cancel(task, TIMED_OUT);
  return task.outcome as Outcome<T>;
}
