// What `auto` has chosen, in the terms of the pipelines.
import type { Choice } from "../auto/choose";
import type { Formatter } from "../model/formatter";
import type { Linter } from "../model/linter";
import { mergeTools } from "./merge";

/** By tool, for those that will run and those that are skipped. */
export type Evidence = Record<string, Choice | undefined>;

export interface Skipped {
  name: string;
  state: "skipped";
  reason: string;
}

export function skippedAmong(choices: readonly Choice[]): Skipped[] {
  return choices.flatMap(({ name, skipped }) =>
    skipped === undefined ? [] : [{ name, state: "skipped" as const, reason: skipped }],
  );
}

/** The definition with the flags that the project passes. A file that they name may be code. */
export function withProjectArgs<Definition extends Formatter | Linter>(
  definition: Definition,
  choice?: Choice,
): Definition {
  if (choice === undefined || (choice.args ?? choice.options) === undefined) return definition;
  const merged = mergeTools(definition, { append_args: choice.args, options: choice.options } as Definition);
  if (choice.loadsFiles === true && merged.executes_code !== false) merged.executes_code = true;
  return merged;
}

/** Why the tool was chosen, with the file's name as `shorten` gives it. */
export function describeChoice({ file, because, args }: Choice, shorten: (path: string) => string): string {
  const flags = args === undefined ? "" : `, with ${args.join(" ")}`;
  return `${file === undefined ? "" : `${shorten(file)} `}${because}${flags}`;
}
