import { installedProgram } from "../process/programs";
import { pace } from "../process/task";
import { emptyRepository, fields, git, repositoryOf, type GitArgs, type Repository } from "../project/git";
import { repositoryRoot } from "../project/markers";
import { exists, isDirectory } from "../util/files";
import { realPath, userPath } from "../util/paths";

export interface Listed {
  file: string;
  /** The named folder that it was found in, unless it was named itself. */
  folder?: string;
  /** Its text, where that is not the file's: standard input, or what is staged. */
  bytes?: string;
  /** The file's size, if listing it told that. */
  size?: number;
}

/** Another version control system's checkout inside a git repository is a project of its own. */
function repositoryToList(folder: string): Repository {
  const root = repositoryRoot(folder);
  const repository = root === undefined || exists(`${root}/.git`) ? repositoryOf(folder) : undefined;
  return repository ?? emptyRepository(root ?? folder);
}

function namesUnder(folder: string): string[] {
  if (installedProgram("git") === undefined)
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
  return fields(git(repositoryToList(folder), listing, { cwd: folder }));
}

/** The named files, and those in the named folders that git does not ignore, sorted. Call it from a task. */
export function listFiles(paths: readonly string[]): Listed[] {
  const byRealPath = new LuaMap<string, Listed>();
  const listed: Listed[] = [];
  const add = (real: string, entry: Listed) => {
    const known = byRealPath.get(real);
    if (known === undefined) {
      byRealPath.set(real, entry);
      listed.push(entry);
    } else if (entry.folder === undefined) known.folder = undefined;
  };
  for (const given of paths) {
    const path = userPath(given);
    if (!exists(path)) throw `${given} does not exist`;
    const real = realPath(path);
    if (!isDirectory(path)) {
      add(real, { file: path });
      continue;
    }
    const prefix = vim.endswith(path, "/") ? path : `${path}/`;
    for (const name of namesUnder(path)) {
      pace();
      // Not deleted files or submodules, and not links, which may lead out of the folder.
      const [stat] = vim.uv.fs_lstat(prefix + name);
      if (stat?.type === "file") add(`${real}/${name}`, { file: prefix + name, folder: path, size: stat.size });
    }
  }
  table.sort(listed, (a, b) => a.file < b.file);
  return listed;
}
