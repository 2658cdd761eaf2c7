import { IS_WINDOWS } from "../util/files";
import { closeFinishedPipe, takeOutputPipes, wholeEnvironment } from "../util/nvim-versions";
import { awaitEndOfOutput } from "./held-pipes";
import type { Command } from "./quote";
import { suspend, type Resume } from "./task";
import { shutDownOnExit, terminate } from "./terminate";
import { forWindows } from "./windows";

export interface ProcessResult {
  code: number;
  signal: number;
  stdout: string;
  stderr: string;
  /** Why the output cannot be used, whatever the exit code says. */
  failure?: string;
}

export interface SpawnOptions {
  stdin?: string;
  maxOutputBytes: number;
  /** A stream that is not parsed: past the limit it is drained and dropped instead of failing the run. */
  sideStream?: "stdout" | "stderr";
  /** Asked when the tool has exited and a child still holds its output. Without it, a silence ends the output. */
  isComplete?: (this: void, soFar: ProcessResult) => boolean;
}

interface Stream {
  chunks: string[];
  bytes: number;
  ended: boolean;
  pipe?: vim.uv.Pipe;
}

function startProcess(command: Command, options: vim.SystemOptions, onExit: Parameters<typeof vim.system>[2]) {
  const { argv, cwd, env, clearEnv } = IS_WINDOWS ? forWindows(command) : command;
  const base = { ...options, cwd, detach: !IS_WINDOWS };
  if (clearEnv !== true) return vim.system(argv, { ...base, env }, onExit);
  return vim.system(
    argv,
    { ...base, clear_env: true, env: wholeEnvironment({ PATH: vim.env.PATH ?? "", ...env }) },
    onExit,
  );
}

function watch(command: Command, options: SpawnOptions, resume: Resume<ProcessResult>): () => void {
  const streams: Record<"stdout" | "stderr", Stream> = {
    stdout: { chunks: [], bytes: 0, ended: false },
    stderr: { chunks: [], bytes: 0, ended: false },
  };
  const run: {
    pid?: number;
    exit?: { code: number; signal: number };
    stopWaiting?: (this: void) => void;
    over?: boolean;
  } = {};

  const stop = (kill: boolean) => {
    if (run.over === true) return;
    run.over = true;
    run.stopWaiting?.();
    // On Windows a tree is known only by its living root, whose number soon belongs to another process.
    if (kill && run.pid !== undefined && !(IS_WINDOWS && run.exit !== undefined)) terminate(run.pid);
    // Pipes that stay open keep being drained, so that a daemon writing to them does not die of it.
    for (const [, { pipe }] of pairs(streams)) if (pipe !== undefined && !pipe.is_closing()) pipe.unref();
  };
  const soFar = (): ProcessResult => {
    const { code, signal } = run.exit ?? { code: -1, signal: 0 };
    return { code, signal, stdout: table.concat(streams.stdout.chunks), stderr: table.concat(streams.stderr.chunks) };
  };
  const finish = (failure?: string) => {
    if (run.over === true) return;
    const result = soFar();
    result.failure = failure ?? (result.signal === 0 ? undefined : `was killed by signal ${result.signal}`);
    stop(result.failure !== undefined);
    streams.stdout.chunks = [];
    streams.stderr.chunks = [];
    resume(result);
  };
  const finishIfComplete = () => {
    if (run.exit !== undefined && streams.stdout.ended && streams.stderr.ended) finish();
  };
  const reader = (name: "stdout" | "stderr") => (failure: string | undefined, data: string | undefined) => {
    const stream = streams[name];
    if (data === undefined) {
      stream.ended = true;
      closeFinishedPipe(stream.pipe);
      // A tool that exits without reading all its input resets the connection, which loses no output.
      if (failure !== undefined && failure !== "ECONNRESET") finish(`could not be read: ${failure}`);
      finishIfComplete();
    } else if (run.over !== true) {
      stream.bytes += data.length;
      if (stream.bytes <= options.maxOutputBytes) stream.chunks.push(data);
      else if (name !== options.sideStream) {
        finish(`printed more than ${options.maxOutputBytes} bytes and was stopped; raise max_output_bytes to allow it`);
      }
    }
  };
  const onExit = (exit: { code: number; signal: number }) => {
    run.exit = exit;
    finishIfComplete();
    if (run.over === true) return;
    const parsed = (["stdout", "stderr"] as const).filter((name) => name !== options.sideStream);
    const bytesRead = () => parsed.reduce((sum, name) => sum + streams[name].bytes, 0);
    const isComplete = () =>
      exit.signal !== 0 || parsed.every((name) => streams[name].ended) || options.isComplete?.(soFar());
    run.stopWaiting = awaitEndOfOutput({ pid: run.pid, bytesRead, isComplete }, finish);
  };

  const io = { stdin: options.stdin, stdout: reader("stdout"), stderr: reader("stderr") };
  const [started, process] = pcall(startProcess, command, io, onExit);
  if (started) {
    run.pid = process.pid;
    [streams.stdout.pipe, streams.stderr.pipe] = takeOutputPipes(process);
  } else {
    finish(`could not be started: ${string.gsub(process, "^.-:%d+: ", "")[0]}`);
  }
  return () => {
    stop(true);
  };
}

/** Runs a process from a task. Cancelling the task ends the process and everything it started. */
export function spawn(command: Command, options: SpawnOptions): ProcessResult {
  shutDownOnExit();
  return suspend<ProcessResult>((resume) => watch(command, options, resume));
}
