// preen's `args` may be a function and hold placeholders; nvim-lint's are a list, and the file's name comes after it.
import type { Linter } from "../../model/linter";
import { matches } from "../../text/lines";
import { compute, contextOf, withFields } from "../../tool/context";
import type { Args, Context } from "../../model/tool";
import { fillArgument, placeholdersFor } from "../../tool/placeholders";
import { evaluate, type Argument, type LintLinter } from "./shape";

type Word = string | number;

/** Stands for the file while a function is asked for its usual arguments. */
const SOME_FILE = "$SOME_FILE";

/** For each function that stands in for an argument with a placeholder, that argument. */
const templates = setmetatable(new LuaMap<Argument, string>(), { __mode: "k" });

function namesFile(word: Word | undefined): boolean {
  return word === "$FILENAME" || word === "$RELATIVE_FILEPATH";
}

function toArgument(word: Word): Argument {
  if (typeof word !== "string" || !matches(word, "%$%u")) return word;
  const [template] = string.gsub(word, vim.pesc(SOME_FILE), "$FILENAME");
  const fill = () => fillArgument(template, placeholdersFor(contextOf(vim.api.nvim_get_current_buf()), undefined));
  templates.set(fill, template);
  return fill;
}

/** The arguments for no file in particular. Without an `executable` in the context, no program is asked anything. */
export function showArgs(linter: Linter): Pick<LintLinter, "args" | "append_fname"> {
  const ctx = withFields(contextOf(0), { filename: SOME_FILE, dirname: "$DIRNAME" });
  const [ok, usual] = pcall(() => compute(linter.args, linter, ctx) ?? []);
  if (!ok || typeof usual === "string") return {};
  const appends = linter.stdin === false ? namesFile(usual[usual.length - 1]) : undefined;
  const listed = appends === true ? usual.slice(0, -1) : usual;
  return { args: listed.map((word) => toArgument(word)), append_fname: appends };
}

function wordsOf(argument: Argument, buf: number): Word[] {
  const value: unknown = templates.get(argument) ?? evaluate(argument, buf);
  if (value === undefined || value === false) return [];
  return typeof value === "object" ? (value as Word[]) : [value as Word];
}

/** What was inserted, by how many of the shown arguments come before it. Nothing if any of those is gone. */
function insertions(given: Argument[], shown: Argument[]): Argument[][] | undefined {
  const gaps: Argument[][] = [[]];
  for (const argument of given) {
    if (argument === shown[gaps.length - 1]) gaps.push([]);
    else gaps[gaps.length - 1]?.push(argument);
  }
  return gaps.length > shown.length ? gaps : undefined;
}

/** Each insertion keeps its distance from the nearer end, since `own` may be longer or shorter than what was shown. */
function withInsertions(own: Word[], gaps: Argument[][], buf: number): Word[] {
  const shownCount = gaps.length - 1;
  const words: Word[] = [];
  let taken = 0;
  for (const index of $range(0, shownCount)) {
    const place = index * 2 < shownCount ? index : own.length - (shownCount - index);
    vim.list_extend(words, own.slice(taken, math.max(taken, place)));
    taken = math.max(taken, place);
    for (const argument of gaps[index] ?? []) vim.list_extend(words, wordsOf(argument, buf));
  }
  return words;
}

/** The arguments of one run. While a user has only added to those shown, `base` still decides the rest. */
export function argsForRun(given: LintLinter, shown: LintLinter, base: Linter, ctx: Context): Args {
  const list = evaluate(given.args, ctx.buf) ?? [];
  if (typeof list !== "object") throw `its args are a ${type(list)}, not a list`;
  const appends = given.stdin !== true && given.append_fname !== false;
  const shownList = shown.args as Argument[] | undefined;
  const gaps = shownList === undefined ? undefined : insertions(list, shownList);
  if (gaps === undefined) {
    const words = list.flatMap((argument) => wordsOf(argument, ctx.buf));
    // Arguments copied from nvim-lint's own definition may name the file where ours appends it.
    const named = shown.append_fname === true && words.some((word) => word === ctx.filename || namesFile(word));
    return appends && !named ? [...words, "$FILENAME"] : words;
  }

  const own = compute(base.args, base, ctx) ?? [];
  if (typeof own === "string") return own;
  const last = own[own.length - 1];
  const file = shown.append_fname === true && namesFile(last) ? last : undefined;
  const words = withInsertions(file === undefined ? own : own.slice(0, -1), gaps, ctx.buf);
  if (appends && (file !== undefined || shown.append_fname !== true)) words.push(file ?? "$FILENAME");
  return words;
}
