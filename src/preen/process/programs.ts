// Finds programs. On Windows, Neovim's own search begins in the current folder, where a project could plant one.
import { IS_WINDOWS, isDirectory } from "../util/files";
import { absolutePath, extensionOf, isAbsolute } from "../util/paths";

/** What can be started. PATHEXT also lists scripts that only the desktop knows how to open. */
const WINDOWS_EXTENSIONS = ["com", "exe", "bat", "cmd"];

/** The program at a path, which on Windows may lack its extension. */
export function programAt(path: string): string | undefined {
  if (!IS_WINDOWS) return vim.fn.executable(path) === 1 ? path : undefined;
  const isWhole = WINDOWS_EXTENSIONS.includes(string.lower(extensionOf(path)));
  const names = isWhole ? [path] : WINDOWS_EXTENSIONS.map((extension) => `${path}.${extension}`);
  // The aliases of Store programs cannot be examined, only accessed.
  return names.find((name) => vim.uv.fs_access(name, "R")[0] === true && !isDirectory(name));
}

export function pathEntries(): string[] {
  const path = vim.env.PATH ?? "";
  if (!IS_WINDOWS) return vim.split(path, ":", { plain: true });
  return vim.split(string.gsub(path, '"', "")[0], ";", { plain: true }).filter((entry) => entry !== "");
}

function firstIn(entries: readonly string[], name: string): string | undefined {
  for (const entry of entries) {
    const path = programAt(absolutePath(`${entry}/${name}`, vim.fn.getcwd()));
    if (path !== undefined) return path;
  }
  return undefined;
}

export function programOnPath(name: string): string | undefined {
  if (IS_WINDOWS) return firstIn(pathEntries(), name);
  // eslint-disable-next-line no-restricted-syntax
  const path = vim.fn.exepath(name);
  return path === "" ? undefined : path;
}

/** A program that preen starts for its own ends, and so never one that the current folder decides. */
export function installedProgram(name: string): string | undefined {
  return firstIn(
    pathEntries().filter((entry) => isAbsolute(entry)),
    name,
  );
}

export function windowsProgram(name: string): string {
  return `${vim.env.SystemRoot ?? "C:\\Windows"}\\System32\\${name}`;
}
