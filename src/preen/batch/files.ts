import { spawn } from "../process/spawn";
import { pace } from "../process/task";
import { firstUsefulLine } from "../report/explain";
import { repositoryRoot } from "../project/markers";
import { exists, isDirectory } from "../util/files";
import { realPath, userPath } from "../util/paths";

const MAX_LIST_BYTES = 2 ** 30;

function git(args: string[], cwd: string): string {
  const argv = ["git", "-c", "core.fsmonitor=false", ...args];
  // A git hook sets variables such as GIT_DIR relative to the root, which mean something else in another folder.
  const env = { ...vim.fn.environ() };
  for (const name of ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"]) env[name] = undefined;
  const result = spawn(
    { argv, cwd, env: env as Record<string, string>, clearEnv: true },
    { maxOutputBytes: MAX_LIST_BYTES },
  );
  if (result.failure === undefined && result.code === 0) return result.stdout;
  throw `git could not list the files in ${cwd}: ${result.failure ?? firstUsefulLine(result) ?? `exit ${result.code}`}`;
}

/** Outside a repository, an empty one lets git apply the folder's .gitignore files all the same. */
function repositoryFlags(folder: string): string[] {
  const root = repositoryRoot(folder);
  if (root !== undefined && exists(`${root}/.git`)) return [];
  const empty = vim.fn.tempname();
  git(["init", "--quiet", "--bare", empty], folder);
  return ["--git-dir", empty, "--work-tree", root ?? folder];
}

function filesUnder(folder: string): string[] {
  if (vim.fn.executable("git") !== 1)
    throw `listing the folder ${folder} needs git, which is not on PATH; name its files`;
  const listing = [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
    "--exclude=.hg",
    "--exclude=.svn",
    "--exclude=.jj",
  ];
  const files: string[] = [];
  for (const [name] of string.gmatch(git([...repositoryFlags(folder), ...listing], folder), "[^%z]+")) {
    pace();
    const path = vim.fs.joinpath(folder, name ?? "");
    // Not deleted files or submodules, and not links, which may lead out of the folder.
    if (vim.uv.fs_lstat(path)[0]?.type === "file") files.push(path);
  }
  return files;
}

/** The named files, and those in the named folders that git does not ignore, sorted. Call it from a task. */
export function listFiles(paths: readonly string[]): string[] {
  const seen = new LuaSet<string>();
  const files: string[] = [];
  for (const given of paths) {
    const path = userPath(given);
    if (!exists(path)) throw `${given} does not exist`;
    for (const file of isDirectory(path) ? filesUnder(path) : [path]) {
      pace();
      const real = realPath(file);
      if (!seen.has(real)) files.push(file);
      seen.add(real);
    }
  }
  table.sort(files);
  return files;
}
