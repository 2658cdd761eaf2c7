// preen's `args` may be a function and hold placeholders; nvim-lint's are a list, and the file's name comes after it.
import type { Linter } from "../../model/linter";
import { matches } from "../../text/lines";
import { compute, contextOf } from "../../tool/context";
import type { Args, Context } from "../../model/tool";
import { fillArgument, placeholdersFor } from "../../tool/placeholders";
import { insertions, usualArgs, withInsertions, type Word } from "../shown-args";
import { evaluate, type Argument, type LintLinter } from "./shape";

/** Linters whose file nvim-lint does not append, so a config's own `args` say what is to be read. */
const NAMES_ITS_INPUT = ["golangcilint", "ls_lint"];
/** Linters that nvim-lint feeds on standard input, which is what a config's own `args` then expect. */
const FED_ON_STDIN = ["cfn_lint", "gitlint", "pyrefly", "saltlint", "ts-standard", "zizmor", "zsh"];

/** For each function that stands in for an argument with a placeholder, that argument. */
const templates = setmetatable(new LuaMap<Argument, string>(), { __mode: "k" });

function namesFile(word: Word | undefined): boolean {
  return word === "$FILENAME" || word === "$RELATIVE_FILEPATH";
}

function toArgument(word: Word): Argument {
  if (typeof word !== "string" || !matches(word, "%$%u")) return word;
  const fill = () => fillArgument(word, placeholdersFor(contextOf(vim.api.nvim_get_current_buf()), undefined));
  templates.set(fill, word);
  return fill;
}

export function showArgs(name: string, linter: Linter): Pick<LintLinter, "args" | "append_fname"> {
  const usual = usualArgs(linter);
  if (usual === undefined) return {};
  const appends =
    linter.stdin === false ? namesFile(usual[usual.length - 1]) && !NAMES_ITS_INPUT.includes(name) : undefined;
  const listed = appends === true ? usual.slice(0, -1) : usual;
  return { args: listed.map((word) => toArgument(word)), append_fname: appends };
}

function wordsOf(argument: Argument, buf: number): Word[] {
  const value: unknown = templates.get(argument) ?? evaluate(argument, buf);
  if (value === undefined || value === false) return [];
  return typeof value === "object" ? (value as Word[]) : [value as Word];
}

/** Whether the user's arguments take the place of all of preen's, and are written for text on standard input. */
export function expectsStdin({ args }: LintLinter, shown: LintLinter): boolean {
  if (!FED_ON_STDIN.includes(shown._origin ?? "")) return false;
  return !vim.islist(args) || insertions(args, shown.args as Argument[]) === undefined;
}

/** The arguments of one run. While a user has only added to those shown, `base` still decides the rest. */
export function argsForRun(given: LintLinter, shown: LintLinter, base: Linter, ctx: Context): Args {
  const list = evaluate(given.args, ctx.buf) ?? [];
  if (typeof list !== "object") throw `its args are a ${type(list)}, not a list`;
  const appends = base.stdin === false && given.append_fname !== false;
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
  const words = withInsertions(
    file === undefined ? own : own.slice(0, -1),
    gaps.map((gap) => gap.flatMap((argument) => wordsOf(argument, ctx.buf))),
  );
  if (appends && (file !== undefined || shown.append_fname !== true)) words.push(file ?? "$FILENAME");
  return words;
}
