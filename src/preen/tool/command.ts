import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { installedProgram } from "../process/programs";
import { quotePosix, type Command } from "../process/quote";
import { matches } from "../text/lines";
import { exists, IS_WINDOWS } from "../util/files";
import { isInside, userPath } from "../util/paths";
import { compute, withFields } from "./context";
import type { Args, Computed, Context } from "../model/tool";
import { markerIn, projectFolders } from "../project/markers";
import type { AnyTool } from "./merge";
import { surroundArgs } from "./user-args";
import { wordsUnfitForMirror } from "./muted";
import { fillArgument, placeholdersFor } from "./placeholders";
import type { ReadyTool } from "./resolve";
import { expectsScript, fillScript, isShell, refuseUnsafeNames } from "./shell-script";
import { scriptCommand } from "./windows-script";

/** The flag and path of the user's own config, if the project has none. */
function defaultConfigArgs({ default_config: config }: AnyTool, ctx: Context): string[] {
  if (config?.path === undefined || config.flag === undefined) return [];
  if (projectFolders(ctx.dirname).some((folder) => markerIn(folder, config.names ?? []) !== undefined)) return [];
  const path = userPath(config.path);
  if (!exists(path)) throw `default_config.path ${path} does not exist`;
  return matches(config.flag, "[=:]$") ? [config.flag + path] : [config.flag, path];
}

function afterSubcommands(args: (string | number)[], extra: (string | number)[], tool: AnyTool): Args {
  const position = tool.default_config?.position ?? 0;
  return [...args.slice(0, position), ...extra, ...args.slice(position)];
}

function withDefaultConfig(args: Args, tool: AnyTool, ctx: Context): Args {
  const extra = defaultConfigArgs(tool, ctx);
  if (extra[0] === undefined || lazy<typeof import("./flags")>().givesFlag(args, extra[0])) return args;
  if (typeof args === "string") return surroundArgs(extra, args, undefined) as Args;
  return afterSubcommands(args, extra, tool);
}

function withAddedArgs(args: Args, tool: AnyTool, ctx: Context): Args {
  if (tool.added_args === undefined || typeof args === "string") return args;
  const added = compute(tool.added_args, tool as never, ctx) ?? [];
  return afterSubcommands(args, lazy<typeof import("./flags")>().notYetGiven(added, args, tool.flags), tool);
}

function toWord(argument: unknown): string {
  if (typeof argument === "string" || typeof argument === "number") return tostring(argument);
  throw `its args hold a ${type(argument)} where a string belongs`;
}

function posixShell(): string | undefined {
  // A 'shell' with a space in its path is quoted.
  if (isShell(vim.o.shell)) return string.gsub(vim.o.shell, '^"(.*)"$', "%1")[0];
  return IS_WINDOWS ? installedProgram("sh") : "sh";
}

/** For a copy in a mirror of the project, the tool runs in the mirror too. */
function folderFor(file: string, filename: string, cwd: string | undefined): string | undefined {
  if (file === filename || !vim.endswith(file, filename)) return cwd;
  const folder = cwd ?? vim.fn.getcwd();
  return isInside(filename, folder) ? string.sub(file, 1, file.length - filename.length) + folder : cwd;
}

/** The command for one run. `argsField` is the tool's `args` or `range_args`, and `file` is what it should read. */
export function buildCommand(
  tool: ReadyTool<Formatter | Linter>,
  argsField: Computed<never, Args> | undefined,
  original: Context,
  file = original.filename,
): Command {
  const { executable = "", launch } = tool;
  const cwd = folderFor(file, original.filename, tool.cwd);
  const definition = tool.definition as AnyTool;
  const ctx = withFields(original, { filename: file, executable, launch });
  const given = compute(argsField, definition as never, ctx) ?? [];
  if (typeof given !== "string" && typeof given !== "object")
    throw `its args are a ${type(given)}, not a list or a string`;
  const args = withAddedArgs(withDefaultConfig(given, definition, original), definition, ctx);
  const env = { ...compute(definition.env, definition as never, ctx) };
  const values = { ...placeholdersFor(ctx, cwd), ...compute(definition.placeholders, definition as never, ctx) };
  const command = { cwd, env, clearEnv: definition.clear_env, launch };

  if (typeof args === "string") {
    const shell = launch?.words[0] === undefined ? posixShell() : "sh";
    if (shell === undefined) return scriptCommand({ ...command, argv: [] }, executable, args, values);
    const script = `${quotePosix(executable)} ${fillScript(args, values, env, executable)}`;
    return { ...command, argv: [shell, "-c", script] };
  }
  const argv = [executable];
  const unfit = file === original.filename ? [] : wordsUnfitForMirror(definition, original);
  for (const argument of args) {
    const word = toWord(argument);
    if (unfit.includes(word)) continue;
    refuseUnsafeNames(argv, word, values);
    argv.push(expectsScript(argv) ? fillScript(word, values, env) : fillArgument(word, values));
  }
  return { ...command, argv };
}
