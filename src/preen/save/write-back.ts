// Writes a buffer again once a background format has changed it.
import { block, onFinish, type Task } from "../process/task";
import { Level } from "../report/log";
import { notify } from "../report/notices";
import { bufferOptions } from "../util/buffer-options";
import { fileStamp } from "../util/files";
import { realPath } from "../util/paths";

const QUIT_TIMEOUT_MS = 10000;

const writing = new LuaSet<number>();
const pending = new LuaMap<number, Task<void>>();

/** Such a write must not start another format. */
export function isWritingBack(buf: number): boolean {
  return writing.has(buf);
}

/** Whether the write that just ended was the user's, and to the buffer's own file, unlike `:w other`. */
export function wasSaved(buf: number, written: string): boolean {
  const isOwnFile = realPath(written) === realPath(vim.api.nvim_buf_get_name(buf));
  return isOwnFile && !writing.has(buf) && !bufferOptions(buf).modified;
}

function write(buf: number, command: string): string | undefined {
  writing.add(buf);
  const failure = vim.api.nvim_buf_call(buf, () => {
    const [ok, message] = pcall(vim.api.nvim_command, command);
    return ok ? undefined : message;
  });
  writing.delete(buf);
  return failure;
}

/**
 * Gives the function that writes later, unless the file has changed by then, and says why it could not.
 * A save passes on its `!` and `++enc`.
 */
export function prepareWrite(buf: number, afterSave: boolean): () => string | undefined {
  const fileState = () => vim.api.nvim_buf_get_name(buf) + fileStamp(vim.api.nvim_buf_get_name(buf));
  const before = fileState();
  const command = afterSave ? `silent update${vim.v.cmdbang === 1 ? "!" : ""} ${vim.v.cmdarg}` : "silent update";
  return () => (fileState() === before ? write(buf, command) : "the file has changed meanwhile; use :write");
}

/** As `prepareWrite`, with a notice if it fails. */
export function prepareWriteBack(buf: number, afterSave: boolean): () => void {
  const writeNow = prepareWrite(buf, afterSave);
  return () => {
    const problem = writeNow();
    if (problem !== undefined) notify(Level.Error, `the formatted text was not written: ${problem}`);
  };
}

export function holdQuitFor(buf: number, task: Task<void> | undefined): void {
  if (task === undefined) return;
  pending.set(buf, task);
  onFinish(task, () => {
    if (pending.get(buf) === task) pending.delete(buf);
  });
}

/** Waits for the formats that follow a save, since quitting would drop them. */
export function finishBeforeQuit(): void {
  const tasks: Task<void>[] = [];
  for (const [, task] of pending) tasks.push(task);
  for (const task of tasks) block(task, QUIT_TIMEOUT_MS);
}
