// Everything that differs between the supported versions of Neovim.
import { load, loadedModules } from "./load";

export interface DiffOptions {
  algorithm?: "myers" | "minimal" | "patience" | "histogram";
  ignore_whitespace?: boolean;
}

/** Old start, old count, new start, new count. Starts count from 1, and name the line before when the count is 0. */
export type DiffIndices = [number, number, number, number];

type Diff = (before: string, after: string, options: DiffOptions & { result_type: "indices" }) => DiffIndices[];

const versioned = vim as unknown as { text: { diff?: Diff }; diff: Diff };

export function diffIndices(before: string, after: string, options: DiffOptions = {}): DiffIndices[] {
  const diff = versioned.text.diff ?? versioned.diff;
  return diff(before, after, { ...options, result_type: "indices" });
}

export function unifiedDiff(before: string, after: string): string {
  const diff = (versioned.text.diff ?? versioned.diff) as unknown as (a: string, b: string, options: object) => string;
  return diff(before, after, { ctxlen: 3 });
}

function isPipe(value: vim.uv.Pipe | undefined): value is vim.uv.Pipe {
  return type(value) === "userdata" && vim.startswith(tostring(value), "uv_pipe_t");
}

/**
 * Takes the output pipes from `vim.system`, which then reports the exit as soon as it happens.
 * Left alone, 0.10 closes them at the exit and can lose the end of the output, and later versions
 * wait for every child that inherited them. They are private, so where they are not found, they are left alone.
 */
export function takeOutputPipes(process: vim.SystemObject): vim.uv.Pipe[] {
  const state = process._state;
  if (typeof state !== "object" || !isPipe(state.stdout) || !isPipe(state.stderr)) return [];
  const pipes = [state.stdout, state.stderr];
  state.stdout = undefined;
  state.stderr = undefined;
  return pipes;
}

/** Later versions close a pipe themselves at its end, and 0.10 does not. */
export function closeFinishedPipe(pipe: vim.uv.Pipe | undefined): void {
  vim.schedule(() => {
    if (pipe !== undefined && !pipe.is_closing()) pipe.close();
  });
}

/** With `clear_env`, 0.10 and early 0.11 read only a list of `NAME=value`, so before 0.11.4 both forms are given. */
export function wholeEnvironment(env: Record<string, string | number>): Record<string, string | number> {
  if (vim.fn.has("nvim-0.11.4") === 1) return env;
  const both: Record<string | number, string | number> = { ...env };
  let count = 0;
  for (const [name, value] of pairs(env)) both[++count] = `${name}=${value}`;
  return both;
}

/** Some builds strip the file names from their own Lua, and leave a `?`. */
export function hasBuiltinNotify(): boolean {
  const source = typeof vim.notify === "function" ? debug.getinfo(vim.notify).source : undefined;
  return source === "?" || source === "=?" || string.find(source ?? "", "vim/_[%a/]*editor")[0] !== undefined;
}

/** Does what opening a file does. The direct call is not public API, so where it fails the plugin's event is fired. */
export function applyEditorConfig(buf: number): void {
  if (vim.g.editorconfig === false) return;
  const [done] = pcall(() => {
    load<{ config(this: void, buf: number): void }>("editorconfig").config(buf);
  });
  if (done) return;
  // The caller may be hiding the buffer from all events.
  const { eventignore } = vim.o;
  vim.o.eventignore = "";
  for (const { group_name: group = "" } of vim.api.nvim_get_autocmds({ event: "BufRead" })) {
    const event = { group, buffer: buf, modeline: false };
    if (vim.endswith(group, "editorconfig")) pcall(vim.api.nvim_exec_autocmds, "BufRead", event);
  }
  vim.o.eventignore = eventignore;
}

/** `client.request` became a method in 0.11. */
export function lspRequest(
  client: vim.lsp.Client,
  method: string,
  params: object,
  handler: vim.lsp.ResponseHandler,
  buf: number,
): number | undefined {
  const [sent, id] =
    vim.fn.has("nvim-0.11") === 1
      ? (client.request as vim.lsp.RequestMethod)(client, method, params, handler, buf)
      : (client.request as vim.lsp.RequestFunction)(method, params, handler, buf);
  return sent ? id : undefined;
}

export function lspCancel(client: vim.lsp.Client, id: number): void {
  const cancel = client.cancel_request as (...args: unknown[]) => void;
  if (vim.fn.has("nvim-0.11") === 1) cancel(client, id);
  else cancel(id);
}

interface ChangeTracking {
  send_changes: (this: void, buf: number, firstRow: number, oldEndRow: number, newEndRow: number) => void;
}

function knownChangeTracking(): ChangeTracking | undefined {
  const tracking = loadedModules["vim.lsp._changetracking"] as Partial<ChangeTracking> | undefined;
  if (typeof tracking !== "object" || typeof tracking.send_changes !== "function") return undefined;
  const { nparams } = debug.getinfo(tracking.send_changes, "u") as { nparams?: number };
  return nparams === 4 && vim.fn.has("nvim-0.13") === 0 ? (tracking as ChangeTracking) : undefined;
}

/**
 * Makes edits within the given rows, which language clients then see as one. For each edit that they see, they copy
 * the list of all lines. No API does this, so it reaches into the versions that are known, and later ones see each.
 */
export function asOneLspChange(buf: number, firstRow: number, endRow: number, edit: () => void): void {
  const tracking = knownChangeTracking();
  if (tracking === undefined) {
    edit();
    return;
  }
  const send = tracking.send_changes;
  const oldCount = vim.api.nvim_buf_line_count(buf);
  let isDue = false;
  tracking.send_changes = (changed, first, oldEnd, newEnd) => {
    if (changed === buf) isDue = true;
    else send(changed, first, oldEnd, newEnd);
  };
  const [ok, failure] = pcall(edit);
  tracking.send_changes = send;
  if (isDue) send(buf, firstRow, endRow, endRow + vim.api.nvim_buf_line_count(buf) - oldCount);
  if (!ok) error(failure, 0);
}
