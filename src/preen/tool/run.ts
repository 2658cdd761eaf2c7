import { settings } from "../config/state";
import { commandLine, type Command } from "../process/quote";
import { spawn, type ProcessResult, type SpawnOptions } from "../process/spawn";
import { defer } from "../process/task";
import { inTurn } from "../process/turns";
import { firstUsefulLine } from "../report/explain";
import { recordRun } from "../report/history";
import { Level, log } from "../report/log";
import type { Context } from "../model/tool";
import { launched } from "./launch";
import { messageHere } from "./path-map";
import { withoutMirrors } from "../process/mirror";

export interface Invocation extends Omit<SpawnOptions, "maxOutputBytes"> {
  tool: string;
  ctx: Context;
  command: Command;
  oneAtATime?: boolean;
}

function runAndRecord({ tool, ctx, command, stdin, sideStream, isComplete }: Invocation): ProcessResult {
  const startedAt = vim.uv.hrtime();
  let recorded = false;
  const record = (ending: string, stderr: string) => {
    if (recorded) return;
    recorded = true;
    const milliseconds = math.floor((vim.uv.hrtime() - startedAt) / 1e6);
    recordRun({
      tool,
      file: ctx.filename,
      commandLine: pasteable(launched(command), stdin === undefined ? undefined : ctx.filename),
      milliseconds,
      ending,
      stderr,
    });
  };
  defer(() => {
    record("stopped", "");
  });
  const result = spawn(launched(command), { stdin, sideStream, isComplete, maxOutputBytes: settings.max_output_bytes });
  record(result.failure ?? `exit ${result.code}`, result.stderr);
  return result;
}

/** Runs a tool's command from a task, and records the run however it ends. */
export function runTool(invocation: Invocation): ProcessResult {
  if (invocation.oneAtATime !== true) return runAndRecord(invocation);
  return inTurn(vim.fs.basename(invocation.command.argv[0] ?? ""), () => runAndRecord(invocation));
}

function pasteable(command: Command, input: string | undefined): string {
  return commandLine(command) + (input === undefined ? "" : ` < ${commandLine({ argv: [input] })}`);
}

/** Logs a failed run in full, and says in one line what went wrong, in the tool's words where it had any. */
export function describeFailure({ ctx, command }: Invocation, result: ProcessResult, fault?: string): string {
  const cause = result.failure ?? fault;
  log(Level.Error, `${commandLine(launched(command))}: ${cause ?? `exit ${result.code}`}\n${result.stderr}`);
  // What a killed or cut-off tool printed is half a result, not an explanation.
  const line = firstUsefulLine(result.failure === undefined ? result : { stdout: "", stderr: result.stderr });
  const words =
    line === undefined
      ? undefined
      : string.gsub(messageHere(withoutMirrors(line), command.launch), vim.pesc(`${ctx.dirname}/`), "")[0];
  if (cause === undefined) return words ?? `it exited with code ${result.code} and said nothing`;
  return words === undefined ? `it ${cause}` : `it ${cause}: ${words}`;
}
