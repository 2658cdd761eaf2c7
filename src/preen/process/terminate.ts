import { IS_WINDOWS } from "../util/files";
import { windowsProgram } from "./programs";
import { cancelAll } from "./task";

const EXITING = "Neovim is exiting";

const GRACE_MS = 300;
const EXIT_GRACE_MS = 20;
const RELEASE_MS = 100;
const TASKKILL_MS = 10000;

/** Process groups that were asked to end and may not have. */
const lingering = new LuaSet<number>();
let lateCleanups: (() => void)[] = [];
let watchingExit = false;

function noteGone(pid: number): void {
  lingering.delete(pid);
  if (!lingering.isEmpty()) return;
  for (const cleanup of lateCleanups) cleanup();
  lateCleanups = [];
}

function force(pid: number): void {
  if (!lingering.has(pid)) return;
  vim.uv.kill(-pid, "sigkill");
  noteGone(pid);
}

function later(ms: number, action: (pid: number) => void, pid: number): void {
  const timer = vim.uv.new_timer();
  timer.start(ms, 0, () => {
    timer.close();
    action(pid);
  });
}

/** Through libuv, since this may be called where `vim.system` may not. */
function killTree(pid: number): void {
  lingering.add(pid);
  const options = { args: ["/T", "/F", "/PID", tostring(pid)], hide: true };
  const [taskkill] = vim.uv.spawn(windowsProgram("taskkill.exe"), options, () => {
    taskkill?.close();
    // A file cannot be removed until the process that had it open has let go.
    later(RELEASE_MS, noteGone, pid);
  });
  if (taskkill !== undefined) return;
  vim.uv.kill(pid, "sigkill");
  later(RELEASE_MS, noteGone, pid);
}

/** Cleans up now, and again once lingering processes are gone, since one of them may still write its file. */
export function cleanUpAfterProcesses(cleanup: () => void): void {
  cleanup();
  if (!lingering.isEmpty()) lateCleanups.push(cleanup);
}

/** Ends a process and all it started, by force if asking does not do it. Does not wait. */
export function terminate(pid: number): void {
  if (IS_WINDOWS) {
    killTree(pid);
    return;
  }
  if (vim.uv.kill(-pid, "sigterm")[0] === undefined) return;
  lingering.add(pid);
  later(GRACE_MS, force, pid);
}

/** Cancels every task and kills what is left, because no timer fires once Neovim has gone. */
export function shutDown(): void {
  cancelAll(EXITING);
  if (lingering.isEmpty()) return;
  if (IS_WINDOWS) {
    vim.wait(TASKKILL_MS, () => lingering.isEmpty(), 10, true);
    return;
  }
  vim.uv.sleep(EXIT_GRACE_MS);
  for (const pid of lingering) force(pid);
}

/** Tools run in their own process group, so they would outlive Neovim. */
export function shutDownOnExit(): void {
  if (watchingExit) return;
  watchingExit = true;
  // VimLeave comes after VimLeavePre, where formatting after a save is still finishing.
  vim.api.nvim_create_autocmd("VimLeave", {
    group: vim.api.nvim_create_augroup("preen.processes", {}),
    callback: shutDown,
  });
}
