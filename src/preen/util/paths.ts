import { IS_WINDOWS, isDirectory } from "./files";

function hasDrive(path: string): boolean {
  return string.find(path, "^%a:[/\\]")[0] !== undefined;
}

export function isAbsolute(path: string): boolean {
  return vim.startswith(path, "/") || hasDrive(path) || vim.startswith(path, "\\\\");
}

/** Resolves `.` and `..`, spells drive letters and separators one way, and leaves `$` and `~` as text. */
export function absolutePath(path: string, base: string): string {
  const joined = isAbsolute(path) ? path : `${base}/${path}`;
  const spelled = hasDrive(joined)
    ? string.upper(string.sub(joined, 1, 1)) + string.gsub(string.sub(joined, 2), "\\", "/")[0]
    : joined;
  return vim.fs.normalize(spelled, { expand_env: false });
}

/** A path from the user's configuration: `~` is the home folder, and a relative one starts at the current directory. */
export function userPath(path: string): string {
  return absolutePath(vim.fs.normalize(path, { expand_env: false }), vim.fn.getcwd());
}

export function realPath(path: string): string {
  const real = vim.uv.fs_realpath(path)[0] ?? path;
  return IS_WINDOWS && isAbsolute(real) ? absolutePath(real, "/") : real;
}

/** Equal for all spellings of a path, and as long as the path. Windows ignores case and has two separators. */
export function pathKey(path: string): string {
  return IS_WINDOWS ? string.lower(string.gsub(path, "\\", "/")[0]) : path;
}

export function samePath(one: string, other: string): boolean {
  return pathKey(one) === pathKey(other);
}

/** The path of a `file:` URI. Any other name is a path already. */
export function pathOfName(name: string): string {
  return vim.startswith(name, "file:") ? string.gsub(vim.uri_to_fname(name), "^/(%a:)", "%1")[0] : name;
}

export function isInside(path: string, folder: string): boolean {
  const [inner, outer] = [pathKey(path), pathKey(folder)];
  return inner === outer || vim.startswith(inner, vim.endswith(outer, "/") ? outer : `${outer}/`);
}

/** The folder, then each of its parents. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (const parent of vim.fs.parents(folder)) {
    // Above a network share is no folder, and `/` would be the current drive.
    if (IS_WINDOWS && string.find(parent, "^//[^/]*$")[0] !== undefined) break;
    if (!samePath(parent, folder)) folders.push(parent);
  }
  return folders;
}

/** The folder, or the nearest one above it that exists. */
export function existingFolder(folder: string): string {
  return foldersUpFrom(folder).find((each) => isDirectory(each)) ?? folder;
}

export function relativePath(path: string, from: string): string {
  let climb = "";
  for (const folder of foldersUpFrom(from)) {
    if (isInside(path, folder))
      return climb + string.gsub(string.sub(path, folder.length + 1), IS_WINDOWS ? "^[/\\]" : "^/", "")[0];
    climb += "../";
  }
  return path;
}

export function hasSeparator(command: string): boolean {
  return string.find(command, IS_WINDOWS ? "[/\\]" : "/")[0] !== undefined;
}

/** Without the dot, and empty if there is none. */
export function extensionOf(path: string): string {
  return string.match(vim.fs.basename(path), ".%.([^.]+)$")[0] ?? "";
}
