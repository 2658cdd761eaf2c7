// A temporary copy at the file's own path: its folders are made anew elsewhere, and all else in them is a link.
// The tool then sees the real name, the configs and the siblings, while nothing is written in the project.
import { createPrivateFile, IS_WINDOWS, randomDigits } from "../util/files";
import { foldersUpFrom, isInside, realPath } from "../util/paths";
import { defer } from "./task";
import { cleanUpAfterProcesses } from "./terminate";

const MAX_LINKS = 5000;
const PRIVATE = 0o700;
const NAME = "preen-mirror.";

let home: string | undefined;

function entriesOf(folder: string): string[] {
  const names: string[] = [];
  const [entries] = vim.uv.fs_scandir(folder);
  if (entries === undefined) return names;
  for (;;) {
    const [name] = vim.uv.fs_scandir_next(entries);
    if (name === undefined) return names;
    names.push(name);
  }
}

/** Unlinking comes first, so that no link is ever followed. */
function remove(path: string): void {
  if (vim.uv.fs_unlink(path)[0] === true || vim.uv.fs_lstat(path)[0]?.type !== "directory") return;
  for (const name of entriesOf(path)) remove(`${path}/${name}`);
  vim.uv.fs_rmdir(path);
}

/** Above the project, only what a tool may look for there. */
function mayConfigure(name: string): boolean {
  return name.includes(".") || name === "node_modules" || name.endsWith("rc");
}

function linksFor(filename: string, root: string): string[] {
  return foldersUpFrom(vim.fs.dirname(filename)).flatMap((folder) =>
    entriesOf(folder)
      .filter((name) => isInside(folder, root) || mayConfigure(name))
      .map((name) => vim.fs.joinpath(folder, name))
      .filter((path) => !isInside(filename, path)),
  );
}

/** A config is copied, since tools resolve its paths from where it really is. */
function reflect(path: string, mirror: string, configs: LuaMap<string, string>): boolean {
  const config = configs.get(path);
  if (config !== undefined) return createPrivateFile(mirror + path, config) === undefined;
  return vim.uv.fs_symlink(path, mirror + path)[0] === true;
}

/** Gives the copy, which is removed when the current task ends, or nothing where no mirror can be made.
 * `configs` has the texts of the configs, by path. */
export function mirroredCopy(
  filename: string,
  text: string,
  root: string,
  configs: LuaMap<string, string>,
): string | undefined {
  const links = IS_WINDOWS ? undefined : linksFor(filename, root);
  if (links === undefined || links.length > MAX_LINKS) return undefined;
  home = realPath(vim.fs.dirname(vim.fn.tempname()));
  const mirror = `${home}/${NAME}${randomDigits()}`;
  if (vim.uv.fs_mkdir(mirror, PRIVATE)[0] !== true) return undefined;
  defer(() => {
    cleanUpAfterProcesses(() => {
      remove(mirror);
    });
  });
  for (const folder of foldersUpFrom(vim.fs.dirname(filename)).reverse()) vim.uv.fs_mkdir(mirror + folder, PRIVATE);
  // Before any link exists, so that the text cannot be written through one.
  if (createPrivateFile(mirror + filename, text) !== undefined) return undefined;
  return links.every((path) => reflect(path, mirror, configs)) ? mirror + filename : undefined;
}

/** A tool's output with real paths in place of those in a mirror. */
export function withoutMirrors(output: string): string {
  if (home === undefined) return output;
  const anySlash = string.gsub(vim.pesc(`${home}/${NAME}`), "/", "\\?/")[0];
  return string.gsub(output, `${anySlash}%d+`, "")[0];
}
