import { readFile } from "../util/files";
import { realPath, relativePath } from "../util/paths";
import { fields, filterDrivers, git, type Repository } from "./git";

/** Stages of the index. A file with a conflict has no merged copy. */
const [MERGED, OURS] = ["0", "2"];

export interface StagedFile {
  repository: Repository;
  /** From the root. */
  path: string;
  id: string;
  /** The filter that stands between the index and the work tree, such as git-crypt. */
  filter?: string;
}

function filterOf(repository: Repository, path: string): string | undefined {
  const name = fields(git(repository, ["check-attr", "-z", "filter", "--", path]))[2] ?? "unspecified";
  return name !== "unspecified" && filterDrivers(repository).includes(name) ? name : undefined;
}

/** The file's entry in the index, if it has one. Call it from a task. */
export function stagedFile(repository: Repository, file: string): StagedFile | undefined {
  const path = relativePath(vim.fs.joinpath(realPath(vim.fs.dirname(file)), vim.fs.basename(file)), repository.root);
  for (const entry of fields(git(repository, ["ls-files", "-z", "--stage", "--", path]))) {
    const [id, stage] = string.match(entry, "^%d+ (%x+) (%d)\t");
    if (id !== undefined && (stage === MERGED || stage === OURS)) {
      return { repository, path, id, filter: filterOf(repository, path) };
    }
  }
  return undefined;
}

/**
 * The staged copy as it would be in the work tree: with its line ends, its encoding and its filter applied.
 * Where there is a `filter`, ask `mayRunProjectCode` first. Call it from a task.
 */
export function stagedBytes({ repository, path, id, filter }: StagedFile): string {
  const checkOut = () => git(repository, ["cat-file", "--filters", `--path=${path}`, id], { filters: true });
  if (filter === undefined) return checkOut();
  const stagesAlike = (stdin: string) =>
    vim.trim(git(repository, ["hash-object", "--stdin", `--path=${path}`], { stdin, filters: true })) === id;
  // A clean filter may drop what no smudge filter brings back.
  const onDisk = readFile(vim.fs.joinpath(repository.root, path));
  if (onDisk !== undefined && stagesAlike(onDisk)) return onDisk;
  const bytes = checkOut();
  if (stagesAlike(bytes)) return bytes;
  throw `the git filter "${filter}" cannot give back the staged text of ${path}`;
}
