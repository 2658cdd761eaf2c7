// `require("conform.fs")`.
import { IS_WINDOWS } from "../../util/files";
import { absolutePath, isAbsolute, isInside, relativePath } from "../../util/paths";

export const is_windows = IS_WINDOWS;
export const is_mac = vim.fn.has("mac") === 1;
export const sep = IS_WINDOWS ? "\\" : "/";

export const is_absolute = isAbsolute;

export function join(...parts: string[]): string {
  return table.concat(parts, sep);
}

export function abspath(path: string): string {
  return absolutePath(path, vim.fn.getcwd());
}

export function is_subpath(folder: string, path: string): boolean {
  return path !== "" && isInside(abspath(path), abspath(folder));
}

export function relative_path(from: string, to: string): string {
  return relativePath(abspath(to), abspath(from));
}
