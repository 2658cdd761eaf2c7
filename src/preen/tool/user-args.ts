// Folds `prepend_args` and `append_args` into a tool's arguments.
import type { Args, Computed, Context, Tool } from "../model/tool";
import { quotePosix } from "../process/quote";
import { compute } from "./context";

export type ArgsField = Computed<never, Args> | undefined;
type Calling = Pick<
  Tool<never>,
  "command" | "prepend_args" | "append_args" | "default_config" | "flags" | "stdin" | "meta" | "executes_code"
>;

function joinArgs(parts: Args[]): Args {
  if (parts.every((part) => typeof part !== "string")) return parts.flat();
  const asScript = (part: Args) =>
    typeof part === "string" ? part : part.map((word) => quotePosix(tostring(word))).join(" ");
  return vim.trim(parts.map((part) => asScript(part)).join(" "));
}

/** The fields joined into one: a plain value if they all are. */
function combined(given: ArgsField[], join: (parts: Args[]) => Args): Computed<unknown, Args> {
  if (!given.some((field) => vim.is_callable(field))) return join(given as Args[]);
  return (self: unknown, ctx: Context) => join(given.map((field) => compute(field, self as never, ctx) ?? []));
}

/** `before`, `args` and `after`, in this order and as they are. */
export function surroundArgs(before: ArgsField, args: ArgsField, after: ArgsField): Computed<unknown, Args> {
  return combined([before ?? [], args ?? [], after ?? []], (parts) => joinArgs(parts));
}

export function isOtherProgram(command: unknown, override: unknown): boolean {
  return (
    typeof command === "string" &&
    typeof override === "string" &&
    vim.fs.basename(command) !== vim.fs.basename(override)
  );
}

/** How many of the override's `prepend_args` stay ahead of all others. */
export function wordsInFront(under: Calling, over: Calling, before: (string | number)[]): number {
  const { launcherLength, startsWithFlag } = lazy<typeof import("./flags")>();
  const launcher = over.command === undefined ? undefined : launcherLength(before, under.command);
  if (launcher !== undefined) return launcher;
  return isOtherProgram(under.command, over.command) || !startsWithFlag(before) ? before.length : 0;
}

/** A config flag that comes first must do so. */
function globalFlags({ flags, default_config: config }: Calling): string[] {
  const configFlag = config?.position === undefined ? config?.flag : undefined;
  return [...(flags?.global ?? []), ...(configFlag === undefined ? [] : [configFlag])];
}

/** Arguments of `under` with those that `over` adds. Only of a built-in is it known what its arguments mean. */
export function withUserArgs(under: Calling, over: Calling, own: ArgsField): Computed<unknown, Args> {
  const { prepend_args: prepended = [], append_args: appended = [] } = over;
  if (under.meta === undefined || under.executes_code === undefined) return surroundArgs(prepended, own, appended);
  return combined([prepended, own ?? [], appended], (parts) => {
    const [before = [], args = [], after = []] = parts;
    if (typeof before === "string" || typeof args === "string" || typeof after === "string") return joinArgs(parts);
    const { afterSubcommand, splitGlobal, withoutOverruled } = lazy<typeof import("./flags")>();
    const front = wordsInFront(under, over, before);
    const flags = before.slice(front);
    const kept = withoutOverruled(args, [...flags, ...after], under.flags, under.stdin === false);
    const [first, last] = splitGlobal(after, under.flags?.global ?? []);
    return [
      ...before.slice(0, front),
      ...first,
      ...afterSubcommand(kept, flags, under.default_config?.position, globalFlags(under)),
      ...last,
    ];
  });
}
