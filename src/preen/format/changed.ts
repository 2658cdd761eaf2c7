import type { Context } from "../model/tool";
import { repositoryOf } from "../project/git";
import { stagedBytes, stagedFile } from "../project/staged";
import { mayRunProjectCode } from "../project/trust";
import { Level } from "../report/log";
import { notifyOnce } from "../report/notices";
import { decodeFile } from "../text/encoding";
import { changedRows, type Rows } from "../text/restrict";
import { documentOf } from "../tool/context";
import { realPath } from "../util/paths";

/** git may store other line ends than the file has. */
function withoutCr(lines: readonly string[]): string[] {
  return lines.map((line) => string.gsub(line, "\r$", "")[0]);
}

/** The lines that differ from the copy in git's index, or nothing if git has no copy. Call it from a task. */
export function rowsChangedSinceGit(ctx: Context, lines: readonly string[], quiet = false): Rows[] | undefined {
  const file = realPath(ctx.filename);
  const repository = documentOf(ctx).path === undefined ? undefined : repositoryOf(vim.fs.dirname(file));
  const staged = repository === undefined ? undefined : stagedFile(repository, file);
  if (staged === undefined) {
    const message = `git has no copy of ${vim.fs.basename(file)}, so all its lines count as changed`;
    if (!quiet) notifyOnce(`untracked ${file}`, Level.Info, message);
    return undefined;
  }
  if (staged.filter !== undefined && !mayRunProjectCode(ctx, "asked")) {
    throw `finding the changed lines runs the git filter "${staged.filter}"; allow it with :Preen trust`;
  }
  return changedRows(withoutCr(decodeFile(documentOf(ctx).encoding(), stagedBytes(staged))), withoutCr(lines));
}
