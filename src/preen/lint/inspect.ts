import type { ProcessResult } from "../process/spawn";
import { pace, suspend } from "../process/task";
import { decodeFile, textAsSaved } from "../text/encoding";
import { contains, isBlank, stripBom } from "../text/lines";
import { builtin } from "../tool/catalog";
import { buildCommand } from "../tool/command";
import { contextFor, documentOf, withFields } from "../tool/context";
import type { Context } from "../model/tool";
import type { ReadyTool } from "../tool/resolve";
import { copyForTool, describeFailure, runTool, type Invocation } from "../tool/run";
import { readFile } from "../util/files";
import { takesParameter, truthy } from "../util/lua";
import type { LintFunction, Linter } from "../model/linter";
import type { Entry, Finding, Parser } from "../model/finding";
import type { LintedText } from "./place";
import { fileMatcher } from "./same-file";

export type ReadyLinter = ReadyTool<Linter>;

/** What a linter said about one text. */
export interface Report {
  entries: Entry[];
  text: LintedText;
}

export function readsUnsavedText({ stdin, temp_file: copies, lint }: Linter): boolean {
  return stdin !== false || copies === true || lint !== undefined;
}

function checked(entries: unknown, what: string): Entry[] {
  const list = typeof entries === "object" ? (entries as unknown[]) : undefined;
  if (list === undefined || (list[0] === undefined && !vim.tbl_isempty(list))) {
    throw `its ${what} must give a list of findings`;
  }
  for (const entry of list) {
    if (typeof entry !== "object" || (entry as Partial<Finding>).message === undefined) {
      throw `its ${what} gave a finding without a message`;
    }
  }
  return list as Entry[];
}

function aboutThisFile(entries: Entry[], ctx: Context, cwd: string, copy?: string): Entry[] {
  const isThisFile = fileMatcher(ctx, cwd, copy);
  return entries.filter((entry) => isThisFile((entry as Finding).file));
}

/** Everything that the parser reads from the tool's streams, or nothing if it can read none of what was printed. */
function parse(parser: Parser, outputs: string[], ctx: Context, cwd: string): Entry[] | undefined {
  const printed = outputs.filter((output) => !isBlank(output));
  let entries: Entry[] | undefined;
  for (const output of printed.length === 0 ? [outputs[0] ?? ""] : printed) {
    pace();
    const found = parser(output, takesParameter(parser, 2) ? ctx.buf : 0, cwd);
    if (found === undefined && printed.length > 0) continue;
    const list = checked(found ?? [], "parser");
    entries = entries === undefined ? list : vim.list_extend(entries, list);
  }
  return entries;
}

/** Whether a run without findings is a failure rather than a clean file. */
function failedSilently(
  { name, definition }: ReadyLinter,
  result: ProcessResult,
  outputs: string[],
  cwd: string,
  ctx: Context,
): boolean {
  if (result.code === 0) return false;
  if (outputs.every((output) => isBlank(output))) return !isBlank(result.stdout) || !isBlank(result.stderr);
  // A user's parser may drop every finding on purpose.
  const original = builtin("linter", typeof definition.inherit === "string" ? definition.inherit : name)?.parser;
  if (original === undefined) return definition.exit_codes !== "any";
  return original === definition.parser || (parse(original, outputs, ctx, cwd) ?? []).length === 0;
}

function judge(
  linter: ReadyLinter,
  parser: Parser,
  invocation: Invocation,
  result: ProcessResult,
  copy?: string,
): Entry[] {
  const { stream = "stdout", exit_codes: exitCodes = [0, 1] } = linter.definition;
  const { ctx } = invocation;
  if (result.failure !== undefined) throw describeFailure(invocation, result);
  const cwd = linter.cwd ?? vim.fn.getcwd();
  const outputs = stream === "both" ? [result.stdout, result.stderr] : [result[stream]];
  const [ok, all] = pcall(parse, parser, outputs, ctx, cwd);
  if (!ok) throw describeFailure(invocation, result, `printed what its parser could not read (${all})`);
  if (all === undefined) {
    throw describeFailure(invocation, result, result.code === 0 ? "printed what its parser could not read" : undefined);
  }
  const own = aboutThisFile(all, ctx, cwd, copy);
  if (own.length > 0) return own;
  const expected = exitCodes === "any" || exitCodes.includes(result.code);
  if (!expected || (all.length === 0 && failedSilently(linter, result, outputs, cwd, ctx))) {
    throw describeFailure(invocation, result);
  }
  return own;
}

function runCommand(linter: ReadyLinter, parser: Parser, ctx: Context, text: LintedText): Report | undefined {
  const { definition } = linter;
  const document = documentOf(ctx);
  const encoding = document.encoding();
  const hasNoFile = document.origin === "text" || document.origin === "block";
  const input = hasNoFile || readsUnsavedText(definition) ? textAsSaved(encoding, text.lines) : undefined;
  const copy = input !== undefined && definition.stdin === false ? copyForTool(definition, ctx, input) : undefined;
  const command = buildCommand(linter, definition.args, withFields(ctx, { lines: text.lines }), copy);
  // A tool that is not told of the copy would report on other files.
  if (hasNoFile && copy !== undefined && !command.argv.some((word) => contains(word, vim.fs.basename(copy))))
    return undefined;
  const stored = input === undefined && document.path !== undefined ? readFile(document.path) : undefined;
  if (input === undefined && stored === undefined && command.argv.includes(ctx.filename)) return undefined;

  const sideStream = ({ stdout: "stderr", stderr: "stdout", both: undefined } as const)[definition.stream ?? "stdout"];
  const invocation: Invocation = {
    tool: linter.name,
    ctx,
    command,
    stdin: copy === undefined ? input : undefined,
    sideStream,
    oneAtATime: definition.one_at_a_time,
  };
  const entries = judge(linter, parser, invocation, runTool(invocation), copy);
  if (stored === undefined) return { entries, text };
  // In an encoding such as Latin-1, a byte of the file is a character of the buffer.
  const countsCharacters = encoding.charset !== undefined && (text.positions.unit ?? "byte") === "byte";
  const positions = countsCharacters ? { ...text.positions, unit: "codepoint" as const } : text.positions;
  return {
    entries,
    text: { ...text, positions, hasBom: stripBom(stored) !== stored, lines: decodeFile(encoding, stored) },
  };
}

function runFunction(linter: ReadyLinter, lint: LintFunction, ctx: Context, text: LintedText): Report {
  const answer = suspend<{ failure?: unknown; entries?: unknown }>((resume) => {
    const returned = lint(
      linter.definition,
      contextFor(lint, ctx),
      vim.list_extend([], text.lines),
      (failure, entries) => {
        resume({ failure, entries });
      },
    );
    if (returned !== undefined || !takesParameter(lint, 4)) resume({ entries: returned });
  });
  if (truthy(answer.failure)) throw tostring(answer.failure);
  const entries = checked(answer.entries ?? [], "lint function");
  return { entries: aboutThisFile(entries, ctx, linter.cwd ?? vim.fn.getcwd()), text };
}

/**
 * Runs a linter on a buffer's lines, from a task, and throws what went wrong.
 * Gives nothing if the linter reads the file on disk and there is none yet.
 */
export function inspect(linter: ReadyLinter, ctx: Context, lines: string[]): Report | undefined {
  const { lint, parser, positions = {} } = linter.definition;
  const text = { lines, positions, newlineWidth: lint === undefined ? documentOf(ctx).encoding().newline.length : 1 };
  // A function is given the lines, so there is no doubt about how it counts them.
  if (lint !== undefined)
    return runFunction(linter, lint, ctx, { ...text, positions: { line_breaks: [], ...positions } });
  if (parser === undefined) throw "it has no parser";
  return runCommand(linter, parser, ctx, text);
}
