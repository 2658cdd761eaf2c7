import type { ProcessResult } from "../process/spawn";
import { cancel, cancelAfter, observe, start, type Task } from "../process/task";
import { markerPathsIn } from "../project/markers";
import { rootMarkers } from "../tool/resolve";
import { runTool, type Invocation } from "../tool/run";
import { readFile, fileStamp } from "../util/files";
import { absolutePath, foldersUpFrom, realPath } from "../util/paths";
import type { Step } from "../format/step";

/** One run of one tool, finished or not. */
interface Entry {
  invocation: Invocation;
  surroundings: string;
  startedAt: number;
  task: Task<ProcessResult>;
}

const MAX_AGE_NS = 60e9;
const MAX_CONFIG_BYTES = 2 ** 16;
const COMMON_CONFIG = [".editorconfig", ".gitignore", ".ignore"];

const entries = new LuaMap<number, Entry[]>();

/** Small files by their text, since two writes within one tick of the clock can leave the same times. */
function stamp(path: string): string {
  const [stat] = vim.uv.fs_stat(path);
  if (stat?.type !== "file") return "";
  const text = stat.size <= MAX_CONFIG_BYTES ? readFile(path) : undefined;
  return `${realPath(path)} ${fileStamp(path)} ${text ?? ""}`;
}

/** All on disk that the result is known to depend on: the program, its config files, and files named in its arguments. */
function surroundingsOf({ ctx, command }: Invocation, step: Step): string {
  const { definition, executable = "" } = step;
  const cwd = command.cwd ?? vim.fn.getcwd();
  const markers = [
    ...COMMON_CONFIG,
    `.${vim.fs.basename(executable)}ignore`,
    ...rootMarkers(definition),
    ...(definition.default_config?.names ?? []),
  ];
  const paths = foldersUpFrom(ctx.dirname).flatMap((folder) => markerPathsIn(folder, markers));
  for (const word of command.argv) paths.push(absolutePath(string.gsub(word, "^%-[%w-]+=", "")[0], cwd));
  return (
    cwd +
    table.concat(
      paths.filter((path) => path !== ctx.filename).map((path) => stamp(path)),
      "\n",
    )
  );
}

function serves(entry: Entry, invocation: Invocation, surroundings: string, step: Step): boolean {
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
    entry.surroundings === surroundings &&
    vim.deep_equal(entry.invocation.command, invocation.command)
  );
}

/** The result of an earlier run with the same text, name, command and config, waiting for it if need be. */
export function storedResult(invocation: Invocation, step: Step): ProcessResult | undefined {
  const stored = entries.get(invocation.ctx.buf) ?? [];
  if (stored.length === 0) return undefined;
  const surroundings = surroundingsOf(invocation, step);
  const entry = stored.find((candidate) => serves(candidate, invocation, surroundings, step));
  const outcome = entry === undefined ? undefined : observe(entry.task);
  return outcome?.status === "done" ? outcome.value : undefined;
}

export function runAndStore(invocation: Invocation, step: Step): ProcessResult {
  const { buf } = invocation.ctx;
  const surroundings = surroundingsOf(invocation, step);
  const entry = { invocation, surroundings, startedAt: vim.uv.hrtime(), task: start(() => runTool(invocation)) };
  // Nobody may be waiting for it, so a tool that hangs needs a limit of its own.
  cancelAfter(step.definition.timeout_ms ?? MAX_AGE_NS / 1e6, entry.task);
  entries.set(buf, [...(entries.get(buf) ?? []), entry]);
  const outcome = observe(entry.task);
  if (outcome.status !== "done") throw "it was stopped";
  // The tool may have read a config file as it was for only a moment.
  if (surroundingsOf(invocation, step) !== surroundings) entry.surroundings = "";
  return outcome.value;
}

export function dropStored(buf: number): void {
  const dropped = entries.get(buf) ?? [];
  entries.delete(buf);
  for (const { task } of dropped) cancel(task, "out of date");
}

export function buffersWithStored(): number[] {
  return vim.tbl_keys(entries) as unknown as number[];
}
