// Puts a user's flags among a built-in's: after its subcommand, and in place of the same flags of its own.
import type { Args, FlagRules } from "../model/tool";
import { matches } from "../text/lines";

type Word = string | number;

/** Flags that most tools add up, so that the built-in's own stays beside the user's. */
const ACCUMULATING = vim.split(
  "D I W X c config configure d define disable e enable exclude ignore include o option plugin r rule select set",
  " ",
);

function isFlag(word: Word | undefined): word is string {
  return typeof word === "string" && matches(word, "^%-%-?%a");
}

/** Without its dashes and value, since some tools take either number of dashes. */
function nameOf(flag: string, rules?: FlagRules): string {
  const [name = flag] = string.match(flag, "^%-+([^=]+)");
  return rules?.aliases?.[name] ?? name;
}

export function givesFlag(args: Args, flag: string): boolean {
  const words = typeof args === "string" ? vim.split(args, "[%s'\"]+") : args;
  return words.some((word) => isFlag(word) && nameOf(word) === nameOf(flag));
}

/** Each flag with the words up to the next. */
function groupsOf(words: Word[]): Word[][] {
  const groups: Word[][] = [];
  for (const word of words) {
    if (isFlag(word) || groups.length === 0) groups.push([word]);
    else groups[groups.length - 1]?.push(word);
  }
  return groups;
}

/** What is left of one of the built-in's flags once the user's `given` has replaced it. */
function replaced(own: Word[], given: Word[], readsFile: boolean): Word[] {
  const [flag, value] = own;
  const namesInput = value === "-" || (readsFile && matches(tostring(value), "^%$%u"));
  if (tostring(flag).includes("=") || value === undefined || namesInput) return own.slice(1);
  // Only the user's spelling tells whether the next word is the flag's value.
  return given.length > 1 || tostring(given[0]).includes("=") ? own.slice(2) : own;
}

export function withoutOverruled(own: Word[], given: Word[], rules: FlagRules | undefined, readsFile: boolean): Word[] {
  const theirs = groupsOf(given);
  return groupsOf(own).flatMap((group) => {
    const [flag] = group;
    if (!isFlag(flag) || ACCUMULATING.includes(nameOf(flag))) return group;
    const same = theirs.find(([other]) => isFlag(other) && nameOf(other, rules) === nameOf(flag, rules));
    return same === undefined ? group : replaced(group, same, readsFile);
  });
}

/** `added` without the flags that `args` has already, each with its values. */
export function notYetGiven(added: string[], args: Word[], rules: FlagRules | undefined): Word[] {
  const given = args.filter((word) => isFlag(word)).map((flag) => nameOf(flag, rules));
  return groupsOf(added).flatMap((group) => (given.includes(nameOf(tostring(group[0]), rules)) ? [] : group));
}

export function startsWithFlag(words: Word[]): boolean {
  return isFlag(words[0]);
}

/** How many of the words start the program, as `run ruff` does for `uv`, if they name it. */
export function launcherLength(words: Word[], program: unknown): number | undefined {
  for (let index = words.length - 1; index >= 0; index--) {
    const [name] = string.match(vim.fs.basename(tostring(words[index])), "^[^@]+");
    // After a long flag, the name may be that flag's value.
    if (name === program && !matches(tostring(words[index - 1]), "^%-%-%a[^=]*$")) return index + 1;
  }
  return undefined;
}

/** The flags that `global` names, with their values, and the other words. */
export function splitGlobal(words: Word[], global: string[]): [Word[], Word[]] {
  const groups = groupsOf(words);
  const isGlobal = ([flag]: Word[]) => isFlag(flag) && global.some((other) => nameOf(other) === nameOf(flag));
  return [groups.filter((group) => isGlobal(group)).flat(), groups.filter((group) => !isGlobal(group)).flat()];
}

/** `own` with the flags after its subcommands, of which `count` is the number if it is known. */
export function afterSubcommand(own: Word[], flags: Word[], count: number | undefined, global: string[]): Word[] {
  if (!isFlag(flags[0]) || global.includes("*")) return [...flags, ...own];
  const firstOther = own.findIndex((word) => !matches(tostring(word), "^%a[%w_:-]*$"));
  const place = count ?? (firstOther < 0 ? own.length : firstOther);
  const [first, others] = splitGlobal(flags, global);
  return [...first, ...own.slice(0, place), ...others, ...own.slice(place)];
}
