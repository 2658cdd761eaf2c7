import { IS_WINDOWS } from "../util/files";
import { absolutePath, hasSeparator, isAbsolute, isInside, realPath, userPath } from "../util/paths";
import { projectFolders, repositoryRoot } from "./markers";

export interface Executable {
  path: string;
  /** It came with the project, so running it runs the project's code. */
  fromProject: boolean;
}

const DEPENDENCY_FOLDERS = ["node_modules", ".venv", "venv", "vendor"];

function runnable(path: string): string | undefined {
  if (vim.fn.executable(path) !== 1) return undefined;
  // Only on Windows can the name lack its extension.
  return IS_WINDOWS ? vim.fn.exepath(path) : path;
}

function belongsToProject(path: string, dirname: string): boolean {
  const root = repositoryRoot(dirname);
  const folder = realPath(vim.fs.dirname(path));
  // A home folder under version control holds the user's own programs.
  if (root !== undefined && root !== vim.uv.os_homedir())
    return isInside(path, root) || isInside(folder, realPath(root));
  return projectFolders(dirname).some((parent) =>
    DEPENDENCY_FOLDERS.some((name) => isInside(path, vim.fs.joinpath(parent, name))),
  );
}

/** An entry of PATH such as `./node_modules/.bin` means whichever project Neovim is in. */
function foundByRelativePath(path: string): boolean {
  const folder = absolutePath(vim.fs.dirname(path), vim.fn.getcwd());
  return vim
    .split(vim.env.PATH ?? "", IS_WINDOWS ? ";" : ":", { plain: true })
    .some((entry) => !isAbsolute(entry) && absolutePath(entry, vim.fn.getcwd()) === folder);
}

/** The project's own copy if it has one, or else the one on PATH. A command with a folder in it is taken as given. */
export function findExecutable(
  command: string,
  dirname: string,
  localDirs: readonly string[],
  cwd?: string,
): Executable | undefined {
  if (hasSeparator(command)) {
    const relative = !isAbsolute(command) && !vim.startswith(command, "~");
    const inCwd = relative && cwd !== undefined ? runnable(absolutePath(command, cwd)) : undefined;
    const path = inCwd ?? runnable(userPath(command));
    return path === undefined ? undefined : { path, fromProject: relative || belongsToProject(path, dirname) };
  }
  for (const folder of localDirs.length === 0 ? [] : projectFolders(dirname)) {
    for (const localDir of localDirs) {
      const path = runnable(vim.fs.joinpath(folder, localDir, command));
      if (path !== undefined) return { path, fromProject: true };
    }
  }
  const path = vim.fn.exepath(command);
  return path === "" ? undefined : { path, fromProject: foundByRelativePath(path) };
}
