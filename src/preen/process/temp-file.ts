import { createPrivateFile, exists, isDirectory, randomDigits } from "../util/files";
import { absolutePath, foldersUpFrom } from "../util/paths";
import { defer } from "./task";
import { cleanUpAfterProcesses } from "./terminate";

const DEFAULT_FORMAT = ".preen.$RANDOM.$FILENAME";

function create(path: string, text: string): string | undefined {
  const missing = foldersUpFrom(vim.fs.dirname(path)).filter((folder) => !exists(folder));
  if (missing.length > 0) pcall(vim.fn.mkdir, vim.fs.dirname(path), "p");
  const failure = createPrivateFile(path, text);
  defer(() => {
    cleanUpAfterProcesses(() => {
      if (failure === undefined) vim.uv.fs_unlink(path);
      for (const folder of missing) vim.uv.fs_rmdir(folder);
    });
  });
  return failure;
}

/**
 * Writes a stand-in for `filename`, which is removed when the current task ends. It goes in `folder`, or else
 * beside the file; where that cannot be written, in Neovim's own temporary folder.
 */
export function temporaryCopy(filename: string, text: string, folder?: string, format = DEFAULT_FORMAT): string {
  const basename = vim.fs.basename(filename);
  const [name] = string.gsub(format, "%$%u+", { $RANDOM: randomDigits(), $FILENAME: basename });
  const home = folder ?? vim.fs.dirname(filename);
  const preferred = absolutePath(name, home);
  if ((folder !== undefined || isDirectory(home)) && create(preferred, text) === undefined) return preferred;

  const fallback = vim.fs.joinpath(vim.fn.tempname(), basename);
  const failure = create(fallback, text);
  if (failure !== undefined) throw `no temporary copy could be written (${failure}); set temp_dir to a writable folder`;
  return fallback;
}
