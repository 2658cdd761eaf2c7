import type { Context } from "../../model/tool";
import { repositoryRoot } from "../../project/markers";
import { isDirectory } from "../../util/files";
import { foldersUpFrom, isInside } from "../../util/paths";

/** The `cwd` of a tool that checks the folder in which it runs. A new file's folder may not exist yet. */
export function ownFolder(_self: unknown, { dirname }: Context): string {
  return foldersUpFrom(dirname).find((folder) => isDirectory(folder)) ?? dirname;
}

/** That of a tool that resolves imports from where it runs: Neovim's folder, unless that is outside the repository. */
export function withinRepository(_self: unknown, { dirname }: Context): string | undefined {
  const [repository, current] = [repositoryRoot(dirname), vim.fn.getcwd()];
  return repository === undefined || isInside(current, repository) || isInside(dirname, current)
    ? undefined
    : repository;
}
