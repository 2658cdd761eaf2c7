import { pathEntries, programAt, programOnPath } from "../process/programs";
import { absolutePath, hasSeparator, isAbsolute, isInside, realPath, samePath, userPath } from "../util/paths";
import { projectFolders, repositoryRoot } from "./markers";
import { remembered } from "../util/steady-disk";

export interface Executable {
  path: string;
  /** It came with the project, so running it runs the project's code. */
  fromProject: boolean;
}

const DEPENDENCY_FOLDERS = ["node_modules", ".venv", "venv", "vendor"];

function belongsToProject(path: string, dirname: string): boolean {
  const root = repositoryRoot(dirname);
  const folder = realPath(vim.fs.dirname(path));
  // A home folder under version control holds the user's own programs.
  if (root !== undefined && !samePath(root, vim.uv.os_homedir()))
    return isInside(path, root) || isInside(folder, realPath(root));
  return projectFolders(dirname).some((parent) =>
    DEPENDENCY_FOLDERS.some((name) => isInside(path, vim.fs.joinpath(parent, name))),
  );
}

/** An entry of PATH such as `./node_modules/.bin` means whichever project Neovim is in. */
function foundByRelativePath(path: string): boolean {
  const here = (name: string) => absolutePath(name, vim.fn.getcwd());
  return pathEntries().some((entry) => !isAbsolute(entry) && samePath(here(entry), here(vim.fs.dirname(path))));
}

/** The project's own copy if it has one, or else the one on PATH. A command with a folder in it is taken as given. */
export const findExecutable = remembered(
  (command: string, dirname: string, localDirs: readonly string[], cwd?: string): Executable | undefined => {
    if (hasSeparator(command)) {
      const relative = !isAbsolute(command) && !vim.startswith(command, "~");
      const inCwd = relative && cwd !== undefined ? programAt(absolutePath(command, cwd)) : undefined;
      const path = inCwd ?? programAt(userPath(command));
      return path === undefined ? undefined : { path, fromProject: relative || belongsToProject(path, dirname) };
    }
    for (const folder of localDirs.length === 0 ? [] : projectFolders(dirname)) {
      for (const localDir of localDirs) {
        const path = programAt(vim.fs.joinpath(folder, localDir, command));
        if (path !== undefined) return { path, fromProject: true };
      }
    }
    const path = programOnPath(command);
    return path === undefined ? undefined : { path, fromProject: foundByRelativePath(path) };
  },
);
