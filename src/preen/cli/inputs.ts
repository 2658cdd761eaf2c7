// The texts that a command line names.
import { listFiles, type Listed } from "../batch/files";
import { settings } from "../config/state";
import { fields, git, repositoryOf } from "../project/git";
import { stagedBytes, stagedFile } from "../project/staged";
import { isTrusted } from "../project/trust";
import { ignoreList } from "../text/ignore-list";
import { isInside, realPath, relativePath, userPath } from "../util/paths";
import type { Arguments } from "./arguments";

/** Regular files that the next commit adds or changes. Those whose work-tree copy is another bring their staged text. */
function stagedFiles(paths: readonly string[]): Listed[] {
  const repository = repositoryOf(vim.fn.getcwd());
  if (repository === undefined) throw "--staged needs a git repository, and this folder is in none";
  const differing = new LuaSet<string>();
  for (const name of fields(git(repository, ["diff", "-z", "--name-only", "--no-renames"]))) differing.add(name);
  const wanted = paths.map((path) => realPath(userPath(path)));
  const entries = fields(git(repository, ["diff", "-z", "--cached", "--raw", "--no-renames", "--diff-filter=AMT"]));
  const listed: Listed[] = [];
  for (const index of $range(0, entries.length - 2, 2)) {
    const name = entries[index + 1] ?? "";
    const file = vim.fs.joinpath(repository.root, name);
    const isRegular = string.find(entries[index] ?? "", "^:%d+ 100")[0] !== undefined;
    if (!isRegular || !wanted.some((path) => isInside(file, path))) continue;
    const staged = differing.has(name) ? stagedFile(repository, file) : undefined;
    if (staged?.filter !== undefined && settings.trust !== false && !isTrusted(repository.root)) {
      throw `reading the staged ${name} runs the git filter "${staged.filter}"; allow it with --trust`;
    }
    listed.push({ file, bytes: staged === undefined ? undefined : stagedBytes(staged) });
  }
  return listed;
}

function withoutExcluded(listed: Listed[], excludes: string[]): Listed[] {
  if (excludes.length === 0) return listed;
  const list = ignoreList(
    excludes.map((line) => string.gsub(line, "^%./", "/")[0]),
    {},
  );
  if (list.unreadable !== undefined) throw `--exclude: ${list.unreadable}`;
  const cwd = vim.fn.getcwd();
  return listed.filter(({ file }) => !list.matches(relativePath(file, cwd)));
}

/** `input` is what came on standard input. Call it from a task. */
export function listInputs({ paths, flags, stdinName, excludes }: Arguments, input?: string): Listed[] {
  if (stdinName !== undefined) return withoutExcluded([{ file: userPath(stdinName), bytes: input ?? "" }], excludes);
  return withoutExcluded(flags["--staged"] === true ? stagedFiles(paths) : listFiles(paths), excludes);
}
