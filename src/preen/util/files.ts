export const IS_WINDOWS = vim.fn.has("win32") === 1;

export function readFile(path: string): string | undefined {
  const [file] = io.open(path, "rb");
  if (file === undefined) return undefined;
  const text = file.read("*a");
  file.close();
  return text;
}

export function exists(path: string): boolean {
  return vim.uv.fs_stat(path)[0] !== undefined;
}

export function isDirectory(path: string): boolean {
  return vim.uv.fs_stat(path)[0]?.type === "directory";
}

/** Changes whenever the file is written. Empty if there is none. */
export function fileStamp(path: string): string {
  const [stat] = vim.uv.fs_stat(path);
  return stat === undefined ? "" : `${stat.ino} ${stat.size} ${stat.mtime.sec}.${stat.mtime.nsec}`;
}

/** Creates a file that only its owner can read, and never opens an existing one. Gives the reason if it fails. */
export function createPrivateFile(path: string, text: string, durable = false): string | undefined {
  const [descriptor, openFailure] = vim.uv.fs_open(path, "wx", 0o600);
  if (descriptor === undefined) return openFailure;
  const [written, writeFailure] = vim.uv.fs_write(descriptor, text);
  if (durable) vim.uv.fs_fsync(descriptor);
  vim.uv.fs_close(descriptor);
  if (written === text.length) return undefined;
  vim.uv.fs_unlink(path);
  return writeFailure ?? "the disk is full";
}

/** For the name of a temporary file. */
export function randomDigits(): string {
  return string.gsub(vim.uv.random(3), ".", (byte) => string.format("%03d", string.byte(byte)))[0];
}
