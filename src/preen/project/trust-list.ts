import { createPrivateFile, exists, readFile } from "../util/files";
import { decodeJson } from "../util/json";

const VERSION = 1;

/** Keys that this version does not know are kept when it writes. */
interface TrustFile {
  version: number;
  projects: string[];
}

export function trustListPath(): string {
  return vim.fs.joinpath(vim.fn.stdpath("state"), "preen", "trust.json");
}

/** Read anew each time, so that several Neovims agree. Throws if the file cannot be understood. */
export function readTrustList(): TrustFile {
  const path = trustListPath();
  if (!exists(path)) return { version: VERSION, projects: [] };
  const decoded = decodeJson(readFile(path) ?? "");
  const { version, projects } = (typeof decoded === "object" ? decoded : {}) as Partial<
    Record<keyof TrustFile, unknown>
  >;
  if (typeof version === "number" && version > VERSION) {
    throw `the trust list ${path} was written by a newer preen; update preen to use it`;
  }
  if (version !== VERSION || !vim.islist(projects) || projects.some((project) => typeof project !== "string")) {
    throw `the trust list ${path} cannot be read; mend or delete it`;
  }
  return decoded as TrustFile;
}

/** Replaces the file in one step, so that a crash leaves the old list or the new one. */
export function updateTrustList(change: (projects: string[]) => string[]): void {
  const list = readTrustList();
  const path = trustListPath();
  const draft = `${path}.${vim.uv.os_getpid()}`;
  pcall(vim.fn.mkdir, vim.fs.dirname(path), "p");
  vim.uv.fs_unlink(draft);
  const text = `${vim.json.encode({ ...list, projects: change(list.projects) })}\n`;
  const failure = createPrivateFile(draft, text, true) ?? vim.uv.fs_rename(draft, path)[1];
  if (failure === undefined) return;
  vim.uv.fs_unlink(draft);
  throw `the trust list could not be written: ${failure}`;
}
