// A format that outlasts its save's time limit goes on, and its result is written when it comes.
import { currentLines, takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { onFinish, type Task } from "../process/task";
import { finishBeforeQuit, holdQuitFor, prepareWriteBack, wasSaved } from "./write-back";

export interface Overdue {
  /** The text that was saved. */
  snapshot: Snapshot;
  /** Set once the save is through. */
  writeBack?: (this: void) => void;
}

const overdue = new LuaMap<number, Overdue>();

const group = vim.api.nvim_create_augroup("preen.overdue", {});
vim.api.nvim_create_autocmd("BufWritePost", {
  group,
  callback: ({ buf, match }) => {
    const run = overdue.get(buf);
    if (run !== undefined && wasSaved(buf, match)) run.writeBack = prepareWriteBack(buf, true);
  },
});
vim.api.nvim_create_autocmd(["QuitPre", "VimLeavePre"], { group, nested: true, callback: finishBeforeQuit });

export function carryOn(buf: number, task: Task<void>): Overdue {
  const run = { snapshot: takeSnapshot(buf) };
  overdue.set(buf, run);
  holdQuitFor(buf, task);
  onFinish(task, () => {
    if (overdue.get(buf) === run) overdue.delete(buf);
  });
  return run;
}

/** Whether an earlier save's format is still at work on this very text. */
export function isUnderWay(buf: number): boolean {
  const snapshot = overdue.get(buf)?.snapshot;
  return snapshot !== undefined && currentLines(snapshot) === snapshot.lines;
}
