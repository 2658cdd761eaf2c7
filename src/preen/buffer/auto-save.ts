// A format is a new change, which ends redo and stands in the way of the next undo.
import { contains } from "../text/lines";

/** Parts of the names of the events on which plugins save. */
const SAVING_EVENTS = ["TextChanged", "Leave", "Cursor", "FocusLost", "ModeChanged", "BufModifiedSet", "SafeState"];

/** Whether Lua asked for the write from a callback, such as a timer's, and not from a script or a command line. */
function isFromLuaCallback(): boolean {
  const api = vim.api as unknown as Record<string, unknown>;
  const commands = [api.nvim_cmd, api.nvim_command, api.nvim_exec2, api.nvim_exec];
  let isCallback = false;
  for (let level = 1; ; level++) {
    const frame = debug.getinfo(level, "Sf");
    if (frame === undefined || (isCallback && frame.func === vim.wait)) return isCallback;
    if (commands.includes(frame.func)) isCallback = true;
    else if (frame.what === "main") isCallback = false;
  }
}

/** Whether something other than the user is now saving a text that undo brought back. */
export function isAutoSavingUndoneText(buf: number): boolean {
  // An empty stack is an error.
  const [hasStack, stack] = pcall(vim.fn.expand, "<stack>");
  const outer = hasStack ? string.match(stack, "^(.-)BufWrite")[0] : undefined;
  if (outer === undefined) return false;
  const { seq_cur: current, seq_last: latest } = vim.fn.undotree(buf);
  if (current === latest) return false;
  return SAVING_EVENTS.some((event) => contains(outer, event)) || vim.fn.state("c") !== "" || isFromLuaCallback();
}
