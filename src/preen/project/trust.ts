import { settings } from "../config/state";
import { reportProblem } from "../report/notices";
import { bufferOptions } from "../util/buffer-options";
import { isInside, realPath, samePath } from "../util/paths";
import type { Context } from "../model/tool";
import { projectFolders, repositoryRoot } from "./markers";
import { readTrustList, updateTrustList } from "./trust-list";

/**
 * How much the user wanted a run: they `asked` for it, or it is `incidental` to having the file open,
 * or they did not even choose the tool (`unchosen`).
 */
export type Consent = "asked" | "incidental" | "unchosen";

/** The repository; without one, the current directory if the folder is in it, or else the folder. */
export function projectOf(dirname: string): string {
  const folder = realPath(dirname);
  const cwd = realPath(vim.fn.getcwd());
  const tooWide = isInside(realPath(vim.uv.os_homedir()), cwd);
  return repositoryRoot(folder) ?? (isInside(folder, cwd) && !tooWide ? cwd : folder);
}

/** The entries that cover a folder. Trust does not reach into a repository nested in a trusted folder. */
function coveringEntries(dirname: string, projects: readonly string[]): string[] {
  const folders = projectFolders(realPath(dirname));
  return projects.filter((project) => folders.some((folder) => samePath(folder, project)));
}

export function isTrusted(dirname: string): boolean {
  const [ok, list] = pcall(readTrustList);
  if (!ok) reportProblem(list);
  return ok && coveringEntries(dirname, list.projects).length > 0;
}

export function trust(project: string): void {
  updateTrustList((projects) =>
    projects.some((known) => samePath(known, project)) ? projects : [...projects, project],
  );
}

/** Returns the entries that were removed. */
export function untrust(dirname: string): string[] {
  const removed = coveringEntries(dirname, readTrustList().projects);
  if (removed.length > 0) updateTrustList((projects) => projects.filter((project) => !removed.includes(project)));
  return removed;
}

/** Read from the buffer's own state, so that it also holds when a save is what loads the plugin. */
function editedOrWritten(buf: number): boolean {
  const variables = vim.b[buf] ?? {};
  const name = vim.api.nvim_buf_get_name(buf);
  if (variables.preen_touched === name) return true;
  // A modeline or .editorconfig can set 'modified' too, but makes no undo step.
  const { seq_last: changes, save_last: writes } = vim.fn.undotree(buf);
  if (writes === 0 && (changes === 0 || !bufferOptions(buf).modified)) return false;
  variables.preen_touched = name;
  return true;
}

/** Whether a tool that runs the project's code may run now. */
export function mayRunProjectCode(ctx: Context, consent: Consent): boolean {
  if (settings.trust === false) return true;
  const consented = consent === "asked" || (consent === "incidental" && editedOrWritten(ctx.buf));
  return (consented && settings.trust !== "strict") || isTrusted(ctx.dirname);
}
