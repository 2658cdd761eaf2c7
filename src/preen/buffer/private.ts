// Buffers that no user sees, for functions that can be told of a text only by a buffer number.
import { atNextPause } from "../process/task";
import { bufferOptions } from "../util/buffer-options";
import { IS_WINDOWS } from "../util/files";

const named = new LuaSet<number>();

/** The buffer in which the user has a file open, under any of its names. */
export function userBufferOf(path: string): number | undefined {
  // Asking resolves the path on disk, which a run from the command line would pay for each file.
  if (vim.api.nvim_list_bufs().every((each) => vim.api.nvim_buf_get_name(each) === "")) return undefined;
  const buf = vim.fn.bufloaded(path) === 1 ? vim.fn.bufadd(path) : undefined;
  return buf === undefined || named.has(buf) ? undefined : buf;
}

/** No plugin, language server or trigger of ours should notice a private buffer. */
export function unnoticed<T>(work: () => T): T {
  const { eventignore } = vim.o;
  vim.o.eventignore = "all";
  const [ok, result] = pcall(work);
  vim.o.eventignore = eventignore;
  if (!ok) error(result, 0);
  return result;
}

/** Neovim deletes no buffer while the command-line window is open, so then it is done later, if it is still ours. */
export function discardBuffer(buf: number, isOurs: () => boolean = () => true): void {
  if (!vim.api.nvim_buf_is_valid(buf) || !isOurs()) return;
  if (unnoticed(() => pcall(vim.api.nvim_buf_delete, buf, { force: true })[0])) return;
  const callback = () => {
    vim.schedule(() => {
      discardBuffer(buf, isOurs);
    });
  };
  vim.api.nvim_create_autocmd("CmdwinLeave", { once: true, callback });
}

export function createScratchBuffer(): number {
  return unnoticed(() => vim.api.nvim_create_buf(false, true));
}

/** Neovim keeps the old name in a buffer of its own. */
function rename(buf: number, name: string): void {
  const last = vim.fn.bufnr("$");
  unnoticed(() => {
    vim.api.nvim_buf_set_name(buf, name);
  });
  const leftover = vim.fn.bufnr("$");
  const isUnused = () => !vim.api.nvim_buf_is_loaded(leftover) && !bufferOptions(leftover).buflisted;
  if (leftover > last) discardBuffer(leftover, isUnused);
}

export interface PrivateBuffer {
  lend(this: void): number;
  close(this: void): void;
}

/**
 * A buffer that is made when it is first lent. Neovim would hand it to anyone who opens a file of its name, so it has
 * that name only until the task next waits, and only if no other buffer does. Otherwise its name is a detour to the
 * same path, through a folder that does not exist.
 */
export function privateBuffer(name: string, fill: (buf: number) => void): PrivateBuffer {
  let made: number | undefined;
  const stepAside = (buf: number) => {
    // Windows drops `..` without looking, which would give the real name again.
    rename(buf, `${vim.fs.dirname(name)}/.preen-${buf}/${IS_WINDOWS ? "" : "../"}${vim.fs.basename(name)}`);
  };
  const takeName = (buf: number) => {
    if (named.has(buf) || vim.fn.bufexists(name) === 1) return;
    rename(buf, name);
    named.add(buf);
    atNextPause(() => {
      named.delete(buf);
      if (made === buf && vim.api.nvim_buf_is_valid(buf)) stepAside(buf);
    });
  };
  const close = () => {
    const buf = made;
    made = undefined;
    if (buf === undefined) return;
    discardBuffer(buf);
    if (vim.api.nvim_buf_is_valid(buf)) stepAside(buf);
  };
  return {
    close,
    lend: () => {
      if (made !== undefined && vim.api.nvim_buf_is_loaded(made)) {
        takeName(made);
        return made;
      }
      const buf = createScratchBuffer();
      made = buf;
      takeName(buf);
      if (!named.has(buf)) stepAside(buf);
      const [ok, failure] = pcall(unnoticed, () => {
        bufferOptions(buf).buftype = "";
        fill(buf);
        bufferOptions(buf).modified = false;
      });
      if (ok) return buf;
      close();
      return error(failure, 0);
    },
  };
}
