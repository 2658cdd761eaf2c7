import { reportProblem } from "../../report/notices";
import { matches } from "../../text/lines";
import { findMarker, markerIn } from "../../project/markers";
import { isDirectory } from "../../util/files";
import { answerOf } from "./answer";
import { config } from "./config";
import type { ConditionUtils, Names } from "./shape";

export function rootPattern(...names: Names): (path: string) => string | undefined {
  return (path) => findMarker(path, names.flat())?.folder;
}

export const usualRoot = rootPattern(".null-ls-root", "Makefile", ".git");

const askedRoots: Record<string, unknown> = {};

export function rootOf(filename: string): string {
  const { root_dir: find = usualRoot, root_dir_async: ask } = config;
  const [ok, root] = pcall(() =>
    ask === undefined ? find(filename) : (askedRoots[filename] ??= answerOf("root_dir_async", ask, filename) ?? false),
  );
  if (!ok) reportProblem(`null-ls: root_dir failed: ${root}`);
  return ok && typeof root === "string" && isDirectory(root) ? root : vim.fn.getcwd();
}

export function conditionUtils(root: string): ConditionUtils {
  return {
    has_file: (...names) => markerIn(vim.fn.getcwd(), names.flat()) !== undefined,
    root_has_file: (...names) => markerIn(root, names.flat()) !== undefined,
    root_has_file_matches: (pattern) => vim.fn.readdir(root).some((name) => matches(name, pattern)),
    root_matches: (pattern) => matches(root, pattern),
  };
}
