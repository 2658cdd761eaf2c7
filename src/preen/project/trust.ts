import { settings } from "../config/state";
import { reportProblem } from "../report/notices";
import { isInside, realPath, samePath } from "../util/paths";
import type { Context } from "../model/tool";
import { editedOrWritten } from "./consent";
import { projectFolders, repositoryRoot } from "./markers";
import { readTrustList, updateTrustList } from "./trust-list";
import { remembered } from "../util/steady-disk";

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

export const isTrusted = remembered((dirname: string): boolean => {
  const [ok, list] = pcall(readTrustList);
  if (!ok) reportProblem(list);
  return ok && coveringEntries(dirname, list.projects).length > 0;
});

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

/** Whether a tool that runs the project's code may run now. */
export function mayRunProjectCode(ctx: Context, consent: Consent): boolean {
  if (settings.trust === false) return true;
  const consented = consent === "asked" || (consent === "incidental" && editedOrWritten(ctx.buf));
  return (consented && settings.trust !== "strict") || isTrusted(ctx.dirname);
}
