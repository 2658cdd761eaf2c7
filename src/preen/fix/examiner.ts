// Asks the linters what they make of a changed text, before it reaches the user.
import { sameLines } from "../buffer/snapshot";
import { settings } from "../config/state";
import type { Result } from "../lint/diagnostics";
import { readsUnsavedText, type ReadyLinter } from "../lint/inspect";
import type { Published } from "../lint/publish";
import { lintLines } from "../lint/run";
import { Severity } from "../model/finding";
import type { Context } from "../model/tool";
import { withTimeout } from "../process/task";
import { matches, toText } from "../text/lines";
import { mainFiletype } from "../util/filetypes";
import { decodeJson } from "../util/json";

/** All that a linter found, whatever the user hides. There is no report on a file that is not saved yet. */
export interface Verdict {
  report?: Published;
  failure?: string;
}

export interface Examiner {
  ctx: Context;
  linters: readonly ReadyLinter[];
  /** By the list of lines, and then by linter. */
  verdicts: LuaTable<string[], Record<string, Verdict | undefined> | undefined>;
}

function isAsFound({ linter: { definition }, results }: Published): boolean {
  const { filter, postprocess, message_format: format } = definition;
  return (filter ?? postprocess ?? format) === undefined && results.length < settings.max_findings;
}

/** `known` reports spare a run where they are about these very lines. */
export function newExaminer(
  linters: readonly ReadyLinter[],
  ctx: Context,
  lines: string[],
  known: readonly Published[] = [],
): Examiner {
  const first: Record<string, Verdict | undefined> = {};
  for (const report of known) {
    const isCurrent = !readsUnsavedText(report.linter.definition) || sameLines(report.text.lines, lines);
    if (isCurrent && isAsFound(report)) first[report.linter.name] = { report };
  }
  const verdicts: Examiner["verdicts"] = setmetatable(new LuaTable(), { __mode: "k" });
  verdicts.set(lines, first);
  return { ctx, linters, verdicts };
}

/** Call it from a task. Each linter runs once on each text. */
export function examine({ ctx, verdicts }: Examiner, linter: ReadyLinter, lines: string[]): Verdict {
  const byLinter = verdicts.get(lines) ?? {};
  verdicts.set(lines, byLinter);
  const known = byLinter[linter.name];
  if (known !== undefined) return known;
  const definition = { ...linter.definition };
  definition.filter = undefined;
  definition.postprocess = undefined;
  definition.message_format = undefined;
  const outcome = withTimeout(undefined, () => lintLines({ ...linter, definition }, ctx, lines));
  const verdict =
    outcome.status === "done"
      ? { report: outcome.value }
      : { failure: outcome.status === "failed" ? outcome.message : outcome.reason };
  byLinter[linter.name] = verdict;
  return verdict;
}

/** Tools give a syntax error no rule, or one that says what it is. */
export function isSyntaxError({ diagnostic: { severity, code, message } }: Result): boolean {
  if (severity !== Severity.Error) return false;
  const words = string.lower(`${code ?? "syntax"} ${message}`);
  return ["syntax", "%f[%a]pars[ei][ rn]", "unparsable", "unable to lex"].some((word) => matches(words, word));
}

function knowsTheLanguage({ definition }: ReadyLinter): boolean {
  return definition.meta?.filetypes?.includes("*") === false && readsUnsavedText(definition);
}

function errorSeenBy(examiner: Examiner, judge: ReadyLinter, before: string[], after: string[]): string | undefined {
  const old = examine(examiner, judge, before).report?.results.filter((result) => isSyntaxError(result));
  if (old === undefined) return undefined;
  const { report, failure } = examine(examiner, judge, after);
  const now = report?.results.filter((result) => isSyntaxError(result)) ?? [];
  return failure ?? (now.length > old.length ? now[0]?.diagnostic.message : undefined);
}

/** Stricter than treesitter, which takes a keyword for a name where no keyword could stand. */
const READERS: Record<string, ((text: string) => boolean) | undefined> = {
  json: (text) => decodeJson(text) !== undefined,
  lua: (text) => loadstring(` ${text}`)[0] !== undefined,
};

export function errorSeenByNeovim(filetype: string, before: string[], after: string[]): string | undefined {
  const reads = READERS[mainFiletype(filetype)];
  if (reads?.(toText(before)) === true) return reads(toText(after)) ? undefined : `it is no longer valid ${filetype}`;
  const { syntaxTree } = lazy<typeof import("../document/syntax-tree")>();
  const isBroken = (lines: string[]) => syntaxTree(toText(lines), filetype)?.has_error() === true;
  return isBroken(after) && !isBroken(before) ? `the ${filetype} parser cannot read it` : undefined;
}

/**
 * The syntax error that a change by some linters adds, if it adds one. A linter of the language judges its own
 * change. That of any other, such as a spelling checker, is judged by all the linters and by Neovim's parsers.
 */
export function addedSyntaxError(
  examiner: Examiner,
  authors: readonly ReadyLinter[],
  before: string[],
  after: string[],
): string | undefined {
  const judgeThemselves = authors.every((author) => knowsTheLanguage(author));
  // One in Lua may hand parts of any text to linters that know them, as `injected` does.
  const mayParse = ({ definition }: ReadyLinter) =>
    definition.lint !== undefined ||
    (readsUnsavedText(definition) && definition.meta?.filetypes?.includes("*") !== true);
  for (const judge of judgeThemselves ? authors : examiner.linters.filter((linter) => mayParse(linter))) {
    const problem = errorSeenBy(examiner, judge, before, after);
    if (problem !== undefined) return problem;
  }
  return judgeThemselves ? undefined : errorSeenByNeovim(examiner.ctx.filetype, before, after);
}
