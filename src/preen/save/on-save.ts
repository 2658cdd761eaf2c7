import { settings } from "../config/state";
import { formatBuffer, type RunDone } from "../format/run";
import { saveRequest } from "./request";
import { holdQuitFor, isWritingBack, prepareWriteBack, wasSaved } from "./write-back";

export function formatBeforeWrite(buf: number): void {
  const request = isWritingBack(buf) ? undefined : saveRequest("format_on_save", buf);
  if (request === undefined) return;
  const runner = settings.format_ahead ? lazy<typeof import("./ahead")>().runnerForSave(buf) : undefined;
  formatBuffer(request.options, (failure, didEdit) => request.done?.(failure, didEdit), {
    runner,
    ignoreSelection: true,
  });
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
