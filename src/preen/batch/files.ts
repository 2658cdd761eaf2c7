import { pace } from "../process/task";
import { emptyRepository, fields, git, repositoryOf, type GitArgs, type Repository } from "../project/git";
import { repositoryRoot } from "../project/markers";
import { exists, isDirectory } from "../util/files";
import { realPath, userPath } from "../util/paths";

/** Another version control system's checkout inside a git repository is a project of its own. */
function repositoryToList(folder: string): Repository {
  const root = repositoryRoot(folder);
  const repository = root === undefined || exists(`${root}/.git`) ? repositoryOf(folder) : undefined;
  return repository ?? emptyRepository(root ?? folder);
}

function filesUnder(folder: string): string[] {
  if (vim.fn.executable("git") !== 1)
    throw `listing the folder ${folder} needs git, which is not on PATH; name its files`;
  const listing: GitArgs = [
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
  for (const name of fields(git(repositoryToList(folder), listing, { cwd: folder }))) {
    pace();
    const path = vim.fs.joinpath(folder, name);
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
