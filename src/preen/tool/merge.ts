import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { isOtherProgram, surroundArgs, withUserArgs, wordsInFront } from "./user-args";

export type AnyTool = Omit<Formatter, "exit_codes"> &
  Pick<Linter, Exclude<keyof Linter, keyof Formatter> | "exit_codes">;

/** The fields in which an override changes only the keys that it names. */
const NESTED = ["options", "env", "default_config", "positions", "severities", "meta"] as const;

/** A linter's fix mode follows the arguments that are added, and cannot follow arguments that are replaced. */
function mergeFixMode(under: AnyTool, over: AnyTool): AnyTool["fix"] {
  const isOtherCall =
    (over.args ?? over.parser ?? over.lint) !== undefined || isOtherProgram(under.command, over.command);
  const fix = over.fix ?? (isOtherCall ? undefined : under.fix);
  if (typeof fix !== "object") return undefined;
  const { prepend_args: before, append_args: after } = over;
  return {
    ...fix,
    command: fix.command === under.command ? (over.command ?? fix.command) : fix.command,
    args: (before ?? after) === undefined ? fix.args : withUserArgs(under, over, fix.args),
  };
}

/** With `command = "uv", prepend_args = { "run", "ruff" }`, the config flag comes two words later. */
function behindLauncher(under: AnyTool, over: AnyTool): AnyTool["default_config"] {
  const { prepend_args: before, default_config: given } = over;
  if ((under.default_config ?? under.added_args) === undefined || given?.position !== undefined) return undefined;
  if (over.command === undefined || typeof before !== "object") return undefined;
  const position = (under.default_config?.position ?? 0) + wordsInFront(under, over, before);
  return { ...under.default_config, ...given, position };
}

/** The user has named the copy, or brings a program or a parser that may not follow it into a mirror. */
function mindsThePath(under: AnyTool, over: AnyTool): boolean {
  return (
    ((over.tmpfile_format ?? over.parser) !== undefined && under.meta !== undefined) ||
    isOtherProgram(under.command, over.command)
  );
}

/** Another program with arguments that do not start the built-in's either has only the name in common with it. */
export function isUsersOwnTool(under: AnyTool, over: Partial<Record<"command" | "args", unknown>>): boolean {
  const startsBuiltin = !vim.islist(over.args) || over.args.includes(under.command);
  return isOtherProgram(under.command, over.command) && !startsBuiltin;
}

/** A new definition: the override on top of the base, with `prepend_args` and `append_args` folded into the arguments. */
export function mergeTools<Definition extends Formatter | Linter>(base: Definition, override: Definition): Definition {
  const [under, over] = [base as AnyTool, override as AnyTool];
  const { prepend_args: before, append_args: after, ...merged } = { ...under, ...over };
  for (const key of NESTED) {
    const [inherited, given] = [under[key], over[key]];
    if (typeof inherited === "object" && typeof given === "object") {
      (merged as Record<string, unknown>)[key] = vim.tbl_deep_extend<object>("force", inherited, given);
    }
  }
  if (over.command !== undefined) {
    merged.format = over.format;
    merged.lint = over.lint;
  }
  // Inherited range flags would come with the arguments that were replaced.
  if (over.args !== undefined) merged.range_args = over.range_args;
  if (before !== undefined || after !== undefined) {
    merged.args =
      over.args === undefined ? withUserArgs(under, over, under.args) : surroundArgs(before, over.args, after);
    if (merged.range_args !== undefined)
      merged.range_args = withUserArgs(
        over.range_args === undefined ? under : {},
        over,
        merged.range_args,
      ) as Formatter["range_args"];
    merged.default_config = behindLauncher(under, over) ?? merged.default_config;
  }
  if (over.root_markers !== undefined) merged.preferred_root = over.preferred_root;
  if (mindsThePath(under, over)) merged.real_path = over.real_path ?? false;
  merged.fix = mergeFixMode(under, over);
  // Other arguments, or another program, may write files.
  if ((over.args ?? over.stdin ?? over.format) !== undefined || isOtherProgram(under.command, over.command))
    merged.side_effect_free = over.side_effect_free;
  // The call for many files is made from the built-in arguments, for the built-in program.
  const namesProgram = typeof before === "object" && before.includes(under.command as string);
  const isOtherCall = over.args !== undefined || (isOtherProgram(under.command, over.command) && !namesProgram);
  if (isOtherCall || (over.stdin ?? over.read_output) !== undefined) merged.paths = over.paths;
  if (isOtherCall) merged.added_args = over.added_args;
  // `biome` with the arguments `check --write` no longer only lays out.
  if ((over.args ?? over.format) !== undefined && under.changes !== undefined)
    merged.changes = over.changes ?? (isUsersOwnTool(under, over) ? "anything" : "content");
  return merged as Definition;
}
