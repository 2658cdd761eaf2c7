import type { ProcessResult } from "../process/spawn";
import { suspend } from "../process/task";
import { rememberText } from "../text/flat-text";
import { contains, isBlank, matches, stripBom, toLines, toText } from "../text/lines";
import { buildCommand } from "../tool/command";
import { contextFor, withFields, withRange } from "../tool/context";
import type { Context } from "../model/tool";
import type { ReadyTool } from "../tool/resolve";
import { copyForTool, describeFailure, type Invocation } from "../tool/run";
import { readFile } from "../util/files";
import { truthy } from "../util/lua";
import type { FormatFunction, Formatter } from "../model/formatter";

export type Step = ReadyTool<Formatter>;

/** Runs a step's process. Formatting ahead puts its store of results here. */
export type Runner = (invocation: Invocation, step: Step) => ProcessResult;

export interface StepResult {
  lines: string[];
  /** What went wrong in a part that the step left as it was. */
  failure?: string;
}

const NO_OUTPUT = "gave no text, so the buffer was left alone";

/** Line ends and the byte-order mark are the buffer's options, so those that the tool added are dropped. */
function toBufferLines(output: string, input: string): string[] {
  const text = stripBom(input) === input ? stripBom(output) : output;
  if (!contains(text, "\r\n")) return rememberText(toLines(text), text);
  const onlyCrlf = (sample: string) => !matches(`\n${sample}`, "\n\n") && !matches(sample, "[^\r]\n");
  const added = !contains(input, "\r\n") || (onlyCrlf(text) && !onlyCrlf(input));
  return toLines(added ? string.gsub(text, "\r\n", "\n")[0] : text);
}

function losesText(step: Step, output: string, input: string): boolean {
  return step.definition.allow_empty_output !== true && isBlank(output) && !isBlank(input);
}

function runCommand(step: Step, ctx: Context, lines: string[], runner: Runner): string[] {
  const { definition } = step;
  const input = toText(lines);
  const copy = definition.stdin === false ? copyForTool(definition, ctx, input) : undefined;
  const args = ctx.range === undefined ? definition.args : (definition.range_args ?? definition.args);
  const invocation: Invocation = {
    tool: step.name,
    ctx,
    command: buildCommand(step, args, withFields(ctx, { lines }), copy),
    stdin: copy === undefined ? input : undefined,
    sideStream: "stderr",
    oneAtATime: definition.one_at_a_time,
  };
  const result = runner(invocation, step);
  if (result.failure !== undefined || !(definition.exit_codes ?? [0]).includes(result.code)) {
    throw describeFailure(invocation, result);
  }

  const written = copy === undefined ? undefined : readFile(copy);
  let output = copy === undefined ? result.stdout : written;
  if (definition.read_output !== undefined) output = definition.read_output(result.stdout, input, written);
  if (output === undefined) throw describeFailure(invocation, result, "gave a result that could not be read");
  if (output === input) return lines;
  if (losesText(step, output, input)) throw describeFailure(invocation, result, NO_OUTPUT);
  rememberText(lines, input);
  return toBufferLines(output, input);
}

function failureText(failure: unknown): string {
  const message = typeof failure === "object" ? (failure as { message?: unknown }).message : undefined;
  return tostring(message ?? failure);
}

function runFunction(step: Step, format: FormatFunction, ctx: Context, lines: string[]): StepResult {
  const answer = suspend<{ failure?: unknown; lines?: unknown; partial?: boolean }>((resume) => {
    // A copy, because functions edit their lines in place.
    format(step.definition, contextFor(format, ctx), vim.list_extend([], lines), (failure, formatted, partial) => {
      resume({ failure, lines: formatted, partial });
    });
  });
  const failure = truthy(answer.failure) ? failureText(answer.failure) : undefined;
  if (answer.lines === undefined || (failure !== undefined && answer.partial !== true)) return { lines, failure };
  if (!vim.islist(answer.lines) || answer.lines.some((line) => typeof line !== "string")) {
    throw "its format function must pass a list of strings to the callback";
  }
  const output = `${table.concat(answer.lines as string[], "\n")}\n`;
  if (losesText(step, output, toText(lines))) throw `it ${NO_OUTPUT}`;
  return { lines: toLines(output), failure };
}

/** Whether the tool is told of the range. A version without range flags gets its usual arguments. */
export function heedsRange(step: Step, ctx: Context, lines: string[]): boolean {
  const { args, range_args: rangeArgs, format } = step.definition;
  if (ctx.range === undefined || rangeArgs === undefined || format !== undefined) return false;
  const whole = buildCommand(step, args, withFields(withRange(ctx, undefined), { lines }));
  return !vim.deep_equal(buildCommand(step, rangeArgs, withFields(ctx, { lines })).argv, whole.argv);
}

/** The lines as one formatter leaves them. Call it from a task of its own; it throws what went wrong. */
export function runStep(step: Step, ctx: Context, lines: string[], runner: Runner): StepResult {
  const { format } = step.definition;
  return format === undefined ? { lines: runCommand(step, ctx, lines, runner) } : runFunction(step, format, ctx, lines);
}
