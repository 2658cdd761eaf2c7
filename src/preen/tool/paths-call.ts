// Runs a tool on many files at once; see `PathsCall`.
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import type { LinterPaths, PathsCall } from "../model/paths-call";
import type { Context } from "../model/tool";
import type { Command } from "../process/quote";
import { findMarker } from "../project/markers";
import { contains, matches } from "../text/lines";
import { IS_WINDOWS } from "../util/files";
import { relativePath } from "../util/paths";
import { buildCommand } from "./command";
import { compute, withFields } from "./context";
import { settingsToMute } from "./muted";
import { pathThere } from "./path-map";
import type { ReadyTool } from "./resolve";

type AnyReady = ReadyTool<Formatter | Linter>;

/** cmd.exe takes 8,191 characters. Other systems take at least 256 KiB with the environment. */
const MAX_PATH_BYTES = IS_WINDOWS ? 6000 : 120000;

/** The arguments that all files can share, or nothing if this file has to run by itself. */
export function sharedWords(tool: AnyReady, call: PathsCall, ctx: Context): string[] | undefined {
  if (call.unless !== undefined && findMarker(ctx.dirname, call.unless) !== undefined) return undefined;
  // A check of the whole project has no other way to run, and does what the project's own command does.
  const isProject = (call as LinterPaths).project !== undefined || (tool.definition as Linter).scope === "project";
  if (!isProject && settingsToMute(tool.definition, ctx).length > 0) return undefined;
  const { definition, executable, launch } = tool;
  const field = (definition as Formatter).args;
  const args =
    typeof field === "function"
      ? compute(field, definition as Formatter, withFields(ctx, { executable, launch }))
      : field;
  if (typeof args === "string") return undefined;
  const words: string[] = [];
  for (const argument of args ?? []) {
    const word = tostring(argument);
    if (call.instead_of?.includes(word) === true) continue;
    if (word === "-" || matches(word, "%$%u") || contains(word, ctx.filename)) return undefined;
    words.push(word);
  }
  return words;
}

export function rootOf({ cwd }: ReadyTool<unknown>): string {
  return cwd ?? vim.fn.getcwd();
}

/** As a user would type it in the root. */
export function pathArgument(path: string, root: string): string {
  const relative = relativePath(path, root);
  if (relative === "") return ".";
  return matches(relative, "^[%w_.]") ? relative : `./${relative}`;
}

/** Under a `path_map` it is absolute, since a container that starts in another folder would find other files. */
export function pathForTool(tool: ReadyTool<unknown>, path: string): string {
  const isMapped = tool.launch !== undefined && pathThere(path, tool.launch.mounts) !== undefined;
  return isMapped ? path : pathArgument(path, rootOf(tool));
}

/** Lists of arguments that each fit on a command line. */
export function inPortions<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item[][] {
  const portions: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const size = sizeOf(item) + 3;
    if (size > room) {
      portions.push([]);
      room = MAX_PATH_BYTES;
    }
    portions[portions.length - 1]?.push(item);
    room -= size;
  }
  return portions;
}

/** The paths are added last and as they are, since a file's name may look like a placeholder. */
export function pathsCommand(tool: AnyReady, ctx: Context, words: string[], paths: readonly string[]): Command {
  const command = buildCommand(tool, words, ctx);
  vim.list_extend(command.argv, paths);
  command.env = { ...command.env, ...tool.definition.paths?.env };
  return command;
}
