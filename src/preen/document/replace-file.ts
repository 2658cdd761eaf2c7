// Replaces a file's bytes so that any failure leaves the old ones whole.
import { createPrivateFile } from "../util/files";
import { realPath } from "../util/paths";

const WRITE_BITS = [0o200, 0o020, 0o002];

let drafts = 0;

/** Whether a new file could be given the old one's owner and mode, and took its place. */
function swapIn(path: string, { uid, gid, mode }: vim.uv.Stat, bytes: string): boolean {
  const folder = vim.fs.dirname(path);
  if (vim.uv.fs_access(folder, "W")[0] !== true) return false;
  const draft = `${folder}/.preen-${vim.uv.os_getpid()}-${++drafts}`;
  const failure = createPrivateFile(draft, bytes, true);
  if (failure !== undefined) throw `it could not be written, and is as it was: ${failure}`;
  const [made] = vim.uv.fs_stat(draft);
  const swapped =
    ((made?.uid === uid && made.gid === gid) || vim.uv.fs_chown(draft, uid, gid)[0] === true) &&
    vim.uv.fs_chmod(draft, mode % 0o10000)[0] === true &&
    vim.uv.fs_rename(draft, path)[0] === true;
  if (!swapped) vim.uv.fs_unlink(draft);
  return swapped;
}

/** Gives the reason if it fails. The part that grows goes first, so that a full disk shows before a byte is lost. */
function writeOver(descriptor: number, oldSize: number, bytes: string): string | undefined {
  for (const [from, part] of [
    [oldSize, string.sub(bytes, oldSize + 1)],
    [0, string.sub(bytes, 1, oldSize)],
  ] as const) {
    if (part === "") continue;
    const [written, failure] = vim.uv.fs_write(descriptor, part, from);
    if (written !== part.length) return failure ?? "the disk is full";
  }
  return vim.uv.fs_ftruncate(descriptor, bytes.length)[1] ?? vim.uv.fs_fsync(descriptor)[1];
}

/** For a file that must stay the same file. The copy outlives a crash, and Neovim's exit. */
function overwrite(path: string, old: string, bytes: string): void {
  const folder = vim.fs.joinpath(vim.fn.stdpath("state"), "preen");
  const copy = `${folder}/${vim.uv.os_getpid()}-${++drafts}-${string.sub(vim.fs.basename(path), -100)}`;
  pcall(vim.fn.mkdir, folder, "p");
  const uncopied = createPrivateFile(copy, old, true);
  if (uncopied !== undefined) throw `no safety copy could be written to ${folder}, so it is as it was: ${uncopied}`;
  const [descriptor, unopened] = vim.uv.fs_open(path, "r+", 0);
  let failure = unopened;
  if (descriptor !== undefined) {
    failure = writeOver(descriptor, old.length, bytes);
    const isWhole = failure === undefined || writeOver(descriptor, old.length, old) === undefined;
    vim.uv.fs_close(descriptor);
    if (!isWhole) throw `writing it failed (${failure ?? ""}); its old text is in ${copy}`;
  }
  vim.uv.fs_unlink(copy);
  if (failure !== undefined) throw `it could not be written, and is as it was: ${failure}`;
}

export function isReadOnly(path: string, { mode }: vim.uv.Stat): boolean {
  return WRITE_BITS.every((flag) => mode % (flag * 2) < flag) || vim.uv.fs_access(path, "W")[0] !== true;
}

/** Keeps the file's mode, owner and links. Throws what went wrong. */
export function replaceFile(name: string, old: string, bytes: string): void {
  const path = realPath(name);
  const [stat, failure] = vim.uv.fs_stat(path);
  if (stat === undefined) throw `it cannot be written (${failure ?? ""})`;
  if (isReadOnly(path, stat)) throw "it is read-only";
  if (stat.nlink > 1 || !swapIn(path, stat, bytes)) overwrite(path, old, bytes);
}
