// Where another plugin calls a tool so that it gives another text than under preen's own definition.
import type { Formatter } from "../model/formatter";
import type { Args, Computed, Context } from "../model/tool";
import { compute } from "../tool/context";
import type { Word } from "./shown-args";

/** Changes a copy of the catalog's definition. */
export type Habit = (this: void, formatter: Formatter) => void;
export type Habits = Record<string, Habit | undefined>;

function changeArgs(formatter: Formatter, change: (words: Word[]) => Word[]): void {
  const changed = (field: Computed<Formatter, Args>) => (self: Formatter, ctx: Context) => {
    const args = compute(field, self, ctx) ?? [];
    return typeof args === "string" ? args : change(args);
  };
  formatter.args = changed(formatter.args ?? []);
  if (formatter.range_args !== undefined) formatter.range_args = changed(formatter.range_args);
}

/** Leaves out flags, each with as many values as it has here. */
export function without(flags: Record<string, number | undefined>): Habit {
  return (formatter) => {
    changeArgs(formatter, (words) => {
      let skipped = 0;
      return words.filter((word) => {
        skipped = skipped > 0 ? skipped : (flags[word] ?? -1) + 1;
        return skipped-- <= 0;
      });
    });
  };
}

export function adding(...extra: Word[]): Habit {
  return (formatter) => {
    changeArgs(formatter, (words) => [...words, ...extra]);
  };
}

export function replacing(word: Word, other: Word): Habit {
  return (formatter) => {
    changeArgs(formatter, (words) => words.map((each) => (each === word ? other : each)));
    formatter.paths = undefined;
  };
}

export const anywhere: Habit = (formatter) => {
  formatter.require_cwd = false;
};

export const ignoringLocalSettings = without({ "--local": 0 });

/** null-ls and guard tell no tool of the buffer's indent, and need no config file. */
export const PLAIN_CALLS: Habits = {
  biome: without({ "--indent-style": 1, "--indent-width": 1 }),
  jq: without({ "--indent": 1, "--tab": 0 }),
  latexindent: ignoringLocalSettings,
  shfmt: without({ "-i": 1 }),
  sqlfluff: anywhere,
  sqruff: anywhere,
};
