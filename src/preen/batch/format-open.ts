import { formatBuffer } from "../format/run";
import { waitForQuiet } from "../format/busy";
import type { Step } from "../format/step";
import { cancel, suspend } from "../process/task";
import { prepareWrite } from "../save/write-back";
import { bufferOptions } from "../util/buffer-options";

export interface OpenResult {
  edited: boolean;
  /** It had unsaved edits, so the file was left alone. */
  unsaved: boolean;
  failure?: string;
}

/** Formats a file that the user has open as `format()` does, and saves it as `:write` does. Call it from a task. */
export function formatOpenFile(buf: number, steps: Step[], formatters: string[] | undefined): OpenResult {
  waitForQuiet(buf);
  if (!vim.api.nvim_buf_is_loaded(buf)) throw "its buffer was closed before it could be formatted";
  if (!bufferOptions(buf).modified) vim.cmd(`silent checktime ${buf}`);
  const unsaved = bufferOptions(buf).modified;
  const write = prepareWrite(buf, false);
  return suspend<OpenResult>((resume) => {
    const options = { bufnr: buf, formatters, lsp_format: "never" as const, async: true, quiet: true };
    const task = formatBuffer(
      options,
      (failure, edited = false, upToDate) => {
        const unwritten = edited && upToDate === true && !unsaved ? write() : undefined;
        if (unwritten === undefined) resume({ edited, unsaved: unsaved || upToDate !== true, failure });
        else resume({ edited, unsaved: true, failure: `the formatted text was not written: ${unwritten}` });
      },
      { ignoreSelection: true, steps },
    );
    return () => {
      if (task !== undefined) cancel(task, "cancelled");
    };
  });
}
