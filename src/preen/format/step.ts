import { textToFormat } from "../document/tool-text";
import type { FormatFunction, Formatter, InPlace } from "../model/formatter";
import type { Context } from "../model/tool";
import type { ProcessResult } from "../process/spawn";
import { suspend } from "../process/task";
import { rememberText } from "../text/flat-text";
import { contains, matches, stripBom, toLines, toText } from "../text/lines";
import { NO_TEXT, objectionTo } from "../tool/accept";
import { buildCommand } from "../tool/command";
import { contextFor, documentOf, withFields } from "../tool/context";
import type { ReadyTool } from "../tool/resolve";
import { copyForTool, mutingCopy } from "../tool/copies";
import { describeFailure, runTool, type Invocation } from "../tool/run";
import { readFile } from "../util/files";
import { truthy } from "../util/lua";
import { errorLine } from "../report/explain";
import { mergeTools } from "../tool/merge";

export type Step = ReadyTool<Formatter & InPlace>;

/** Runs a step's process. Formatting ahead puts its store of results here. */
export type Runner = (invocation: Invocation, step: Step) => ProcessResult;

export interface StepResult {
  lines: string[];
  /** What went wrong in a part that the step left as it was. */
  failure?: string;
}

/** Line ends and the byte-order mark are the buffer's options, so those that the tool added are dropped. */
function withBufferLineEnds(output: string, input: string): string {
  const text = stripBom(input) === input ? stripBom(output) : output;
  if (!contains(text, "\r\n")) return text;
  const onlyCrlf = (sample: string) => !matches(`\n${sample}`, "\n\n") && !matches(sample, "[^\r]\n");
  const added = !contains(input, "\r\n") || (onlyCrlf(text) && !onlyCrlf(input));
  return added ? string.gsub(text, "\r\n", "\n")[0] : text;
}

interface Answer {
  output: string;
  /** Describes a fault of the run in the tool's words. */
  explain: (this: void, fault?: string) => string;
}

/** The step for a second try, with more arguments, if the tool's complaint calls for one. */
function retried(step: Step, ctx: Context, { stdout, stderr }: ProcessResult): Step | undefined {
  const more = step.definition.retry_args?.(ctx, stderr + stdout);
  if (more === undefined) return undefined;
  const definition = mergeTools<Step["definition"]>(step.definition, { append_args: more });
  definition.retry_args = undefined;
  return { ...step, definition };
}

function askTool(step: Step, ctx: Context, input: string, runner: Runner): Answer {
  const { definition } = step;
  const copy = definition.stdin === false ? copyForTool(definition, ctx, input) : undefined;
  const muting = copy === undefined ? mutingCopy(definition, ctx, input) : undefined;
  const args = ctx.range === undefined ? definition.args : (definition.range_args ?? definition.args);
  const succeeded = ({ failure, code }: ProcessResult) =>
    failure === undefined && (definition.exit_codes ?? [0]).includes(code);
  const read = ({ stdout }: ProcessResult) => {
    const written = copy === undefined ? undefined : readFile(copy);
    if (definition.read_output !== undefined) return definition.read_output(stdout, input, written);
    return copy === undefined ? stdout : written;
  };
  const invocation: Invocation = {
    tool: step.name,
    ctx,
    command: buildCommand(step, args, ctx, copy ?? muting),
    stdin: copy === undefined ? input : undefined,
    sideStream: "stderr",
    oneAtATime: definition.one_at_a_time,
    isComplete: (soFar) => {
      if (!succeeded(soFar)) return true;
      const [ok, output] = pcall(read, soFar);
      return ok && output !== undefined && lazy<typeof import("../text/census")>().reachesTheEnd(input, output);
    },
  };
  const result = runner(invocation, step);
  const explain = (fault?: string) => describeFailure(invocation, result, fault);
  if (!succeeded(result)) {
    if (errorLine(result.stderr, definition.skip_lines) !== undefined) return { output: input, explain };
    const again = retried(step, ctx, result);
    if (again === undefined) throw explain();
    return askTool(again, ctx, input, runner);
  }
  const output = read(result);
  if (output === undefined) throw explain("gave a result that could not be read");
  // A tool that rewrites a copy may log to either stream.
  const said = copy === undefined ? result.stderr : `${result.stderr}\n${result.stdout}`;
  const cause = output === input ? errorLine(said, definition.error_lines) : undefined;
  if (cause !== undefined) throw describeFailure(invocation, { ...result, stderr: cause });
  if (definition.in_place_flags === undefined || copy !== undefined) return { output, explain };

  const { verifiedAnswer } = lazy<typeof import("../tool/in-place")>();
  const verified = verifiedAnswer(
    definition,
    ctx,
    input,
    output,
    (file, change) => {
      const command = buildCommand(step, args, ctx, file);
      const argv = change(command.argv);
      // A user's arguments may lack the flags, or name a file of their own, which must not be rewritten.
      const namesCopy = argv.includes(file) && !argv.includes(ctx.filename);
      if (!namesCopy || vim.deep_equal(argv, command.argv)) return undefined;
      return runTool({ tool: step.name, ctx, command: { ...command, argv }, oneAtATime: invocation.oneAtATime }).stdout;
    },
    muting,
  );
  return { output: verified, explain };
}

function runCommand(step: Step, ctx: Context, lines: string[], runner: Runner): string[] {
  const text = toText(lines);
  const { text: input, restore } = textToFormat(documentOf(ctx), text);
  const told = withFields(ctx, { lines: input === text ? lines : toLines(input) });
  const { output, explain } = askTool(step, told, input, runner);
  if (output === input) return lines;
  const answer = restore(withBufferLineEnds(output, input));
  const objection = objectionTo({ ...step, ctx, text, answer });
  if (objection !== undefined) throw objection === NO_TEXT ? explain(objection) : `it ${objection}`;
  rememberText(lines, text);
  return rememberText(toLines(answer), answer);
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
  const objection = objectionTo({ ...step, ctx, text: toText(lines), answer: output });
  if (objection !== undefined) throw `it ${objection}`;
  return { lines: toLines(output), failure };
}

/** The lines as one formatter leaves them. Call it from a task of its own; it throws what went wrong. */
export function runStep(step: Step, ctx: Context, lines: string[], runner: Runner): StepResult {
  const { format } = step.definition;
  return format === undefined ? { lines: runCommand(step, ctx, lines, runner) } : runFunction(step, format, ctx, lines);
}
