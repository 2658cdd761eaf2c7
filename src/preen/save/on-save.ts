import { settings } from "../config/state";
import { formatBuffer, type RunDone } from "../format/run";
import type { Overdue } from "./overdue";
import { saveRequest } from "./request";
import { holdQuitFor, isWritingBack, prepareWriteBack, wasSaved } from "./write-back";

export function formatBeforeWrite(buf: number): void {
  const request = isWritingBack(buf) ? undefined : saveRequest("format_on_save", buf);
  if (request === undefined || ifLoaded<typeof import("./overdue")>()?.isUnderWay(buf) === true) return;
  const runner = settings.format_ahead ? lazy<typeof import("./ahead")>().runnerForSave(buf) : undefined;
  let overdue: Overdue | undefined;
  const done: RunDone = (failure, didEdit, upToDate) => {
    if (didEdit === true && upToDate === true) overdue?.writeBack?.();
    request.done?.(failure, didEdit);
  };
  const task = formatBuffer(request.options, done, { runner, ignoreSelection: true });
  if (task !== undefined && task.outcome === undefined) overdue = lazy<typeof import("./overdue")>().carryOn(buf, task);
}

export function formatAfterWrite(buf: number, written: string): void {
  const request = wasSaved(buf, written) ? saveRequest("format_after_save", buf) : undefined;
  if (request === undefined) return;
  const writeBack = prepareWriteBack(buf, true);
  const done: RunDone = (failure, didEdit, upToDate) => {
    if (didEdit === true && upToDate === true) writeBack();
    request.done?.(failure, didEdit);
  };
  holdQuitFor(buf, formatBuffer(request.options, done, { ignoreSelection: true }));
}
