// Decides what a linter's exit and output amount to: findings, a clean text, or a failure.
import type { Entry, Finding, Parser } from "../model/finding";
import type { Linter } from "../model/linter";
import type { Context } from "../model/tool";
import type { ProcessResult } from "../process/spawn";
import { pace } from "../process/task";
import { isBlank } from "../text/lines";
import { builtin } from "../tool/catalog";
import { findingsHere } from "../tool/path-map";
import type { ReadyTool } from "../tool/resolve";
import { describeFailure, type Invocation } from "../tool/run";
import { takesParameter } from "../util/lua";
import { isConfigName } from "../project/markers";
import { errorLine } from "../report/explain";

export function checked(entries: unknown, what: string): Entry[] {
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
  { name, definition }: ReadyTool<Linter>,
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

/** A finding in the tool's own config means that it never came to the file. */
function configFault({ default_config: config, root_markers: markers }: Linter, entries: Entry[]): string | undefined {
  const names = [...(config?.names ?? []), ...(markers ?? [])];
  const { file, line, message } = (entries as Finding[]).find((each) => isConfigName(each.file, names)) ?? {};
  return file === undefined ? undefined : `${vim.fs.basename(file)}:${line ?? 1}: ${message ?? ""}`;
}

/** The findings that `keep` lets through. It throws what went wrong. */
export function judge(
  linter: ReadyTool<Linter>,
  invocation: Invocation,
  result: ProcessResult,
  keep: (all: Entry[]) => Entry[],
): Entry[] {
  const { parser, stream = "stdout", exit_codes: exitCodes = [0, 1] } = linter.definition;
  if (parser === undefined) throw "it has no parser";
  const { ctx } = invocation;
  if (result.failure !== undefined) throw describeFailure(invocation, result);
  const cwd = linter.cwd ?? vim.fn.getcwd();
  const outputs = stream === "both" ? [result.stdout, result.stderr] : [result[stream]];
  const [ok, all] = pcall(findingsHere, linter.launch, () => parse(parser, outputs, ctx, cwd));
  if (!ok) throw describeFailure(invocation, result, `printed what its parser could not read (${all})`);
  if (all === undefined) {
    throw describeFailure(invocation, result, result.code === 0 ? "printed what its parser could not read" : undefined);
  }
  const own = keep(all);
  if (own.length > 0 || errorLine(result.stderr, linter.definition.skip_lines) !== undefined) return own;
  const cause = errorLine(result.stderr, linter.definition.error_lines);
  if (cause !== undefined) throw describeFailure(invocation, { ...result, stderr: cause });
  const inConfig = result.code === 0 ? undefined : configFault(linter.definition, all);
  if (inConfig !== undefined) throw inConfig;
  const expected = exitCodes === "any" || exitCodes.includes(result.code);
  if (!expected || (all.length === 0 && failedSilently(linter, result, outputs, cwd, ctx))) {
    throw describeFailure(invocation, result);
  }
  return own;
}
