// The calls that format: from a config, from `gq`, and from a save that must pass through a replaced function.
import type { FormatDone, FormatOptions } from "../../config/options";
import { formatexpr } from "../../format/formatexpr";
import { formatLines } from "../../format/lines";
import { lineRange } from "../../format/range";
import { formatBuffer } from "../../format/run";
import type { Task } from "../../process/task";
import { reportProblem } from "../../report/notices";
import { saveRequest } from "../../save/request";
import { holdQuitFor, isWritingBack, prepareWriteBack, wasSaved } from "../../save/write-back";
import { truthy } from "../../util/lua";
import { replacement } from "../replaced";
import { inConformsWords, toError, type ConformError } from "./errors";
import { withReplacedChoices } from "./queries";
import { askingForRedirect } from "./redirect";

export type LinesDone = (failure: ConformError | undefined, lines: string[] | undefined) => void;

/** Set while a save calls `format`, which may be several functions away. */
let save: { task?: Task<void> } | undefined;

export function format(options: FormatOptions, callback?: FormatDone): boolean {
  const done = inConformsWords(callback);
  const task = formatBuffer(
    withReplacedChoices(options),
    (failure, didEdit) => {
      done(failure, didEdit);
    },
    { ignoreSelection: save !== undefined },
  );
  if (save !== undefined) save.task = task;
  return task !== undefined;
}

export function formatList(
  names: string[],
  lines: string[],
  options: FormatOptions,
  callback?: LinesDone,
): LuaMultiReturn<[ConformError | undefined, string[] | undefined]> {
  const [failure, formatted] = formatLines(names, lines, options, (problem, result) =>
    callback?.(toError(problem?.message), result),
  );
  return $multi(toError(failure?.message), formatted);
}

export function formatRange(options: FormatOptions): number {
  const replaced = replacement("conform", "format");
  if (replaced === undefined || ["i", "R"].includes(vim.fn.mode()) || vim.v.count === 0)
    return formatexpr(withReplacedChoices(options));
  const range = lineRange(vim.v.lnum, vim.v.lnum + vim.v.count - 1);
  return truthy(replaced({ lsp_format: "fallback", ...options, bufnr: vim.api.nvim_get_current_buf(), range })) ? 0 : 1;
}

export function formatForSave({ event, buf, match }: vim.api.AutocmdEvent): void {
  const isAfter = event === "BufWritePost";
  if (isAfter ? !wasSaved(buf, match) : isWritingBack(buf)) return;
  const request = askingForRedirect(() => saveRequest(isAfter ? "format_after_save" : "format_on_save", buf));
  if (request === undefined) return;
  const writeBack = isAfter ? prepareWriteBack(buf, true) : undefined;
  const done: FormatDone = (failure, didEdit) => {
    if (didEdit === true) writeBack?.();
    request.done?.(failure, didEdit);
  };
  const started: typeof save = {};
  save = started;
  const [ok, failure] = pcall(() => {
    const replaced = replacement("conform", "format");
    return replaced === undefined ? format(request.options, done) : replaced({ ...request.options, buf }, done);
  });
  save = undefined;
  if (!ok) reportProblem(`conform.format failed: ${failure}`);
  if (isAfter) holdQuitFor(buf, started.task);
}
