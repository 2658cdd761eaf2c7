// `require("conform.runner")`, for the configs that run formatters or apply a text by themselves.
import { replaceLines } from "../../buffer/apply";
import { bufferNumber, sameLines } from "../../buffer/snapshot";
import type { FormatOptions } from "../../config/options";
import type { FormatterInfo } from "../../format/describe";
import { indentMatters, rowsOf } from "../../format/range";
import { formatBuffer } from "../../format/run";
import type { Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { findExecutable } from "../../project/executable";
import type { Range } from "../../text/edit";
import { isBlank, toText } from "../../text/lines";
import { restrictToRows } from "../../text/restrict";
import { buildCommand } from "../../tool/command";
import { compute, contextOf, withRange } from "../../tool/context";
import { bufferOptions } from "../../util/buffer-options";
import type { Bag } from "../keys";
import { commandIn } from "../shown-command";
import { shownCwd } from "./builtins";
import { formatList, type LinesDone } from "./calls";
import { toError, type ConformError } from "./errors";
import { formatOptions } from "./options";

type Done = (failure: ConformError | undefined, didEdit: boolean) => void;

export function build_context(bufnr: number, _config?: Formatter, range?: Range): Context {
  return withRange(contextOf(bufferNumber(bufnr)), range);
}

export function build_cmd(name: string, ctx: Context, config: Formatter): string[] {
  const command = commandIn(config, ctx) ?? name;
  const executable = findExecutable(command, ctx.dirname, [])?.path ?? command;
  const tool = {
    name,
    state: "ready" as const,
    definition: config,
    executable,
    cwd: compute(shownCwd(config), config, ctx),
  };
  const args = ctx.range === undefined ? config.args : (config.range_args ?? config.args);
  return buildCommand(tool, args, ctx).argv;
}

/** Gives whether the buffer changed, or would. */
export function apply_format(
  bufnr: number,
  before: string[],
  formatted: string[],
  range?: Range,
  onlyRange?: boolean,
  dryRun?: boolean,
  undojoin?: boolean,
): boolean {
  const buf = bufferNumber(bufnr);
  if (!vim.api.nvim_buf_is_loaded(buf) || (isBlank(toText(formatted)) && !isBlank(toText(before)))) return false;
  // The result is about another text than the buffer holds.
  if (!sameLines(before, vim.api.nvim_buf_get_lines(buf, 0, -1, false))) return false;
  const after =
    range === undefined || onlyRange !== true
      ? formatted
      : restrictToRows(before, formatted, [rowsOf(range)], indentMatters(bufferOptions(buf).filetype));
  return dryRun === true ? !sameLines(before, after) : replaceLines(buf, before, after, { undojoin });
}

const namesOf = (formatters: FormatterInfo[]) => formatters.map(({ name }) => name);

function optionsFor(
  bufnr: number,
  range: Range | undefined,
  given: Bag | undefined,
  own: FormatOptions,
): FormatOptions {
  return { ...formatOptions(given), bufnr, range, lsp_format: "never", stop_after_first: false, quiet: true, ...own };
}

function run(options: FormatOptions, done: Done): void {
  formatBuffer(
    options,
    (failure, didEdit) => {
      done(toError(failure), didEdit === true);
    },
    { ignoreSelection: true },
  );
}

export function format_sync(
  bufnr: number,
  formatters: FormatterInfo[],
  timeout: number,
  range?: Range,
  opts?: Bag,
): LuaMultiReturn<[ConformError | undefined, boolean]> {
  const result: { failure?: ConformError; didEdit: boolean } = { didEdit: false };
  run(
    optionsFor(bufnr, range, opts, { formatters: namesOf(formatters), async: false, timeout_ms: timeout }),
    (failure, didEdit) => {
      [result.failure, result.didEdit] = [failure, didEdit];
    },
  );
  return $multi(result.failure, result.didEdit);
}

export function format_async(
  bufnr: number,
  formatters: FormatterInfo[],
  range: Range | undefined,
  opts: Bag | undefined,
  done: Done,
): void {
  run(optionsFor(bufnr, range, opts, { formatters: namesOf(formatters), async: true }), done);
}

export function format_lines_sync(
  bufnr: number,
  formatters: FormatterInfo[],
  timeout: number,
  range: Range | undefined,
  lines: string[],
  opts?: Bag,
): ReturnType<typeof formatList> {
  return formatList(namesOf(formatters), lines, optionsFor(bufnr, range, opts, { async: false, timeout_ms: timeout }));
}

export function format_lines_async(
  bufnr: number,
  formatters: FormatterInfo[],
  range: Range | undefined,
  lines: string[],
  opts: Bag | undefined,
  done: LinesDone,
): void {
  formatList(namesOf(formatters), lines, optionsFor(bufnr, range, opts, { async: true }), done);
}
