// Configs insert into a built-in's list of arguments, where preen's may be a function of the file.
import type { Context, Tool } from "../model/tool";
import { compute, contextOf, withFields } from "../tool/context";

export type Word = string | number;

/** Stands for the file while a function is asked for its usual arguments. */
const SOME_FILE = "$SOME_FILE";

/** The arguments for no file in particular. Without an `executable` in the context, no program is asked anything. */
export function usualArgs(tool: Tool<never>): Word[] | undefined {
  const ctx: Context = withFields(contextOf(0), { filename: SOME_FILE, dirname: "$DIRNAME" });
  const [ok, usual] = pcall(() => compute(tool.args, tool as never, ctx) ?? []);
  if (!ok || typeof usual === "string") return undefined;
  return usual.map((word) =>
    typeof word === "string" ? string.gsub(word, vim.pesc(SOME_FILE), "$FILENAME")[0] : word,
  );
}

/** What was inserted, by how many of the shown arguments come before it. Nothing if any of those is gone. */
export function insertions<Item>(given: Item[], shown: Item[]): Item[][] | undefined {
  const gaps: Item[][] = [[]];
  for (const argument of given) {
    if (argument === shown[gaps.length - 1]) gaps.push([]);
    else gaps[gaps.length - 1]?.push(argument);
  }
  return gaps.length > shown.length ? gaps : undefined;
}

/** Each insertion keeps its distance from the nearer end, since `own` may be longer or shorter than what was shown. */
export function withInsertions(own: Word[], gaps: Word[][]): Word[] {
  const shownCount = gaps.length - 1;
  const words: Word[] = [];
  let taken = 0;
  for (const index of $range(0, shownCount)) {
    const place = index * 2 < shownCount ? index : own.length - (shownCount - index);
    vim.list_extend(words, own.slice(taken, math.max(taken, place)));
    taken = math.max(taken, place);
    vim.list_extend(words, gaps[index] ?? []);
  }
  return words;
}
