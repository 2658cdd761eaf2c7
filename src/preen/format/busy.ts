import type { Snapshot } from "../buffer/snapshot";
import { isBlocking, sleep } from "../process/task";
import { matches } from "../text/lines";

const POLL_MS = 20;

/** What the user is in the middle of in this buffer, or "" if its text may change now. */
export function unfinishedCommand(buf: number): string {
  // No file can be written from the command-line window.
  if (vim.fn.getcmdwintype() !== "") return "cmdwin";
  const { mode } = vim.api.nvim_get_mode();
  const isIdle = mode === "n" || matches(mode, "^[vVsS\x16\x13]") || [":", "/", "?"].includes(vim.fn.getcmdtype());
  return isIdle || buf !== vim.api.nvim_get_current_buf() ? "" : mode;
}

/** Waits, from a task, until the user is in the middle of nothing in this buffer. */
export function waitForQuiet(buf: number): void {
  while (!isBlocking() && unfinishedCommand(buf) !== "") sleep(POLL_MS);
}

/**
 * Holds a background result back while a command that began after the run is unfinished. `:s///c`, a block insert
 * and completion remember positions and text, and would write them back over the wrong lines. Call it from a task.
 */
export function waitUntilIdle({ buf, tick }: Snapshot, atStart: string): void {
  const isBusy = () => !["", atStart].includes(unfinishedCommand(buf));
  while (!isBlocking() && isBusy() && vim.api.nvim_buf_get_changedtick(buf) === tick) sleep(POLL_MS);
}
