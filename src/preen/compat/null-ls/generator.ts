// Runs a custom source's generator: a function, or a program whose output goes to `on_output`.
import type { ProcessResult } from "../../process/spawn";
import { after, pace, suspend } from "../../process/task";
import { outputLines } from "../../parsers/pattern";
import { toText } from "../../text/lines";
import { withFields } from "../../tool/context";
import { buildCommand } from "../../tool/command";
import type { Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import type { AnyTool } from "../../tool/merge";
import { readyToolOf, type ReadyTool } from "../../tool/resolve";
import { copyForTool } from "../../tool/copies";
import { describeFailure, runTool, type Invocation } from "../../tool/run";
import { readFile } from "../../util/files";
import { truthy } from "../../util/lua";
import { FORMATTING_METHODS } from "./methods";
import { applyProgramOptions, DEFAULT_TIMEOUT_MS, timeoutOf, type ParamsOf } from "./program";
import type { Done, GeneratorOptions, NullSource, Params } from "./shape";

type Ready = ReadyTool<Formatter>;

/** A definition that lacks only its `format` or `lint`, and what that calls once the definition is resolved. */
export interface Prepared {
  tool: AnyTool;
  generate: (this: void, resolved: object, ctx: Context, lines: string[]) => unknown[];
}

/** Many an `on_output` returns without calling `done` when it has nothing to say. */
const LATE_DONE_MS = 2000;

function awaited(begin: (done: Done) => void): unknown {
  return suspend<unknown>((resume) => {
    begin(resume);
  });
}

function succeeded({ check_exit_code: check = [0] }: GeneratorOptions, { code, stderr }: ProcessResult): boolean {
  return typeof check === "function" ? truthy(check(code, stderr)) : check.includes(code);
}

/** What counts as output and as error. A failed program with nothing on stderr is taken to have explained on stdout. */
function streams(
  options: GeneratorOptions,
  result: ProcessResult,
  ok: boolean,
): Pick<Params, "err"> & { output?: string } {
  const unlessEmpty = (text: string) => (text === "" ? undefined : text);
  const stderr = unlessEmpty(result.stderr);
  const explains = !ok && stderr === undefined;
  const err = explains ? unlessEmpty(result.stdout) : stderr;
  const output = explains ? undefined : unlessEmpty(result.stdout);
  if (options.from_stderr === true) return { output: err };
  return { output, err: options.ignore_stderr === true ? undefined : err };
}

function interpret({ format, on_output: read }: GeneratorOptions, params: Params, output: string | undefined): unknown {
  if (read === undefined) throw "its generator needs on_output";
  if (format === undefined || format === "raw") {
    return suspend<unknown>((resume) => {
      read(params, resume);
      return after(LATE_DONE_MS, () => {
        resume(undefined);
      });
    });
  }
  if (output === undefined) return format === "json_raw" && params.err !== undefined ? read(params) : undefined;
  if (format === "line") {
    const results: unknown[] = [];
    for (const line of outputLines(output)) {
      pace();
      const result = line === "" ? undefined : read(line, params);
      if (truthy(result)) results.push(result);
    }
    return results;
  }
  const [ok, decoded] = pcall(vim.json.decode, output);
  if (ok) params.output = decoded;
  else if (format === "json_raw") params.err = `the output is not JSON: ${decoded}`;
  else throw `it printed what is not JSON: ${string.match(output, "[^\n]+")[0] ?? ""}`;
  return read(params);
}

function runProgram(ready: Ready, options: GeneratorOptions, ctx: Context, lines: string[], given: Params): unknown {
  const text = toText(lines);
  const copy = options.to_temp_file === true ? copyForTool(ready.definition, ctx, text) : undefined;
  const command = buildCommand(ready, ready.definition.args, withFields(ctx, { lines }), copy);
  const invocation: Invocation = {
    tool: ready.name,
    ctx,
    command,
    stdin: options.to_stdin === true ? text : undefined,
  };
  const result = runTool(invocation);
  if (result.failure !== undefined) throw describeFailure(invocation, result);

  const ok = succeeded(options, result);
  const { output: printed, err } = streams(options, result, ok);
  const output = options.from_temp_file === true && copy !== undefined ? readFile(copy) : printed;
  const handlesErrors = options.format === "raw" || options.format === "json_raw";
  // What a failed formatter printed may be half a file.
  if (!handlesErrors && (err !== undefined || (!ok && FORMATTING_METHODS.includes(given.method))))
    throw describeFailure(invocation, result);
  const params = { ...given, output, err, command: ready.command, cwd: ready.cwd, temp_path: copy };
  const results = interpret(options, params, output);
  const isEmpty = typeof results !== "object" || vim.tbl_isempty(results as object);
  if (isEmpty && !ok && !handlesErrors && options.check_exit_code !== undefined)
    throw describeFailure(invocation, result);
  return results;
}

function listed(results: unknown, { filter }: NullSource): unknown[] {
  if (!truthy(results)) return [];
  if (!vim.islist(results)) throw "its generator must give a list, or nothing";
  return filter === undefined ? results : results.filter((result) => truthy(filter(result)));
}

export function prepareGenerator(source: NullSource, params: ParamsOf): Prepared {
  const { fn, async, opts } = source.generator ?? {};
  const options: GeneratorOptions = { ...opts, ...source };
  const tool: Prepared["tool"] = {};
  applyProgramOptions(tool, options, params);
  tool.timeout_ms = timeoutOf(options) ?? DEFAULT_TIMEOUT_MS;

  tool.runs_command = fn === undefined;
  const run = (definition: Formatter, ctx: Context, lines: string[]) => {
    const given = params(withFields(ctx, { lines }));
    if (fn === undefined) return runProgram(readyToolOf(definition), options, ctx, lines, given);
    return async === true ? awaited((done) => fn?.(given, done)) : fn?.(given);
  };
  return { tool, generate: (resolved, ctx, lines) => listed(run(resolved, ctx, lines), source) };
}
