import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { quotePosix } from "../process/quote";
import { compute } from "./context";
import type { Args, Computed, Context } from "../model/tool";

export type AnyTool = Omit<Formatter, "exit_codes"> &
  Pick<Linter, Exclude<keyof Linter, keyof Formatter> | "exit_codes">;
type ArgsField = Computed<never, Args> | undefined;

/** The fields in which an override changes only the keys that it names. */
const NESTED = ["options", "env", "default_config", "positions", "severities", "meta"] as const;

function joinArgs(parts: Args[]): Args {
  if (parts.every((part) => typeof part !== "string")) return parts.flat();
  const asScript = (part: Args) =>
    typeof part === "string" ? part : part.map((word) => quotePosix(tostring(word))).join(" ");
  return vim.trim(parts.map((part) => asScript(part)).join(" "));
}

/** `before`, `args` and `after` as one field: a plain value if they all are. */
export function surroundArgs(before: ArgsField, args: ArgsField, after: ArgsField): Computed<unknown, Args> {
  const fields = [before ?? [], args ?? [], after ?? []];
  if (!fields.some((field) => vim.is_callable(field))) return joinArgs(fields as Args[]);
  return (self: unknown, ctx: Context) => joinArgs(fields.map((field) => compute(field, self as never, ctx) ?? []));
}

function isOtherProgram(command: unknown, override: unknown): boolean {
  return (
    typeof command === "string" &&
    typeof override === "string" &&
    vim.fs.basename(command) !== vim.fs.basename(override)
  );
}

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
    args: (before ?? after) === undefined ? fix.args : surroundArgs(before, fix.args, after),
  };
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
  if (before !== undefined || after !== undefined) {
    merged.args = surroundArgs(before, merged.args, after);
    if (merged.range_args !== undefined)
      merged.range_args = surroundArgs(before, merged.range_args, after) as Formatter["range_args"];
  }
  merged.fix = mergeFixMode(under, over);
  // Other arguments, or another program, may write files.
  if ((over.args ?? over.stdin ?? over.format) !== undefined || isOtherProgram(under.command, over.command))
    merged.side_effect_free = over.side_effect_free;
  // The call for many files is made from the built-in arguments, for the built-in program.
  const namesProgram = typeof before === "object" && before.includes(under.command as string);
  if (
    (over.args ?? over.stdin ?? over.read_output) !== undefined ||
    (isOtherProgram(under.command, over.command) && !namesProgram)
  )
    merged.paths = over.paths;
  // `biome` with the arguments `check --write` no longer only lays out.
  if ((over.args ?? over.format) !== undefined && under.changes !== undefined)
    merged.changes = over.changes ?? "content";
  return merged as Definition;
}
