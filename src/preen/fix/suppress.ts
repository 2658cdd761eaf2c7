// Tries each way to suppress a finding on the linter, and keeps one only if it silences that finding and no other.
import type { Result } from "../lint/diagnostics";
import type { ReadyLinter } from "../lint/inspect";
import { Severity } from "../model/finding";
import type { Context } from "../model/tool";
import { counted } from "../text/lines";
import { commentsFor, placesFor, withComment, type Comment, type Scope } from "./comments";
import { errorSeenByNeovim, examine, newExaminer, type Examiner } from "./examiner";

/** The findings of one rule on one row, counted from 0. */
export interface Target {
  code: string;
  row: number;
  scope: Scope;
}

function codeOf({ diagnostic }: Result): string {
  return tostring(diagnostic.code ?? "");
}

/** The rule of the first finding that `others` has no counterpart for. Places are not compared, since some stay at the top. */
function firstUnmatched(results: readonly Result[], others: readonly Result[]): Result | undefined {
  const spare: Record<string, number | undefined> = {};
  for (const result of others) spare[codeOf(result)] = (spare[codeOf(result)] ?? 0) + 1;
  return results.find((result) => {
    const left = spare[codeOf(result)] ?? 0;
    spare[codeOf(result)] = left - 1;
    return left <= 0;
  });
}

/** What is wrong with a comment that turned `before` into `after`. */
function faultOf(
  comment: Comment,
  { code, row, scope }: Target,
  before: Result[],
  after: Result[],
): string | undefined {
  const rowAfter = comment.isNewLine && comment.row <= row ? row + 1 : row;
  const isTarget = (result: Result, at: number) =>
    codeOf(result) === code && (scope === "file" || result.diagnostic.lnum === at);
  const kept = before.filter((result) => !isTarget(result, row));
  const countOfRule = (results: Result[]) => results.filter((result) => codeOf(result) === code).length;
  if (after.some((result) => isTarget(result, rowAfter)) || countOfRule(after) > countOfRule(kept))
    return `does not switch ${code} off`;
  // A remark on the comment itself, such as that its line is long, is no change of meaning.
  const others = after.filter(
    ({ diagnostic }) => diagnostic.lnum !== comment.row || diagnostic.severity === Severity.Error,
  );
  const added = firstUnmatched(others, kept);
  if (added !== undefined) return `causes "${added.diagnostic.message}"`;
  const lost = firstUnmatched(kept, after);
  if (lost === undefined) return undefined;
  return `also silences ${counted(math.max(1, kept.length - after.length), "other finding")} (${codeOf(lost)})`;
}

function findingsIn(examiner: Examiner, linter: ReadyLinter, lines: string[]): Result[] | string {
  const { report, failure } = examine(examiner, linter, lines);
  return report?.results ?? failure ?? "it reads only the saved file";
}

/** The lines with a comment that silences the target. Call it from a task; it throws why there is none. */
export function suppress(given: ReadyLinter, ctx: Context, lines: string[], target: Target): string[] {
  const linter = { ...given, definition: { ...given.definition, temp_file: true } };
  const { code, row, scope } = target;
  const wish = { lines, row, code, forms: linter.definition.suppress ?? {}, places: placesFor(linter.definition, ctx) };
  const comments = commentsFor(wish, scope);
  const refusal = (fault: string) => `a comment there ${fault}, so none was added; write it by hand`;
  if (comments.length === 0) throw refusal("would change the meaning of the text, or reach beyond this line");

  const examiner = newExaminer([linter], ctx, lines);
  const before = findingsIn(examiner, linter, lines);
  if (typeof before === "string") throw `${linter.name} could not check the comment: ${before}`;
  if (!before.some((result) => codeOf(result) === code && result.diagnostic.lnum === row))
    throw `${linter.name} could not check the comment: it does not report ${code} there in the unsaved text`;
  let firstFault: string | undefined;
  for (const comment of comments) {
    const changed = withComment(lines, comment);
    // ESLint reads comments in JSON, which has none.
    const broken = errorSeenByNeovim(ctx.filetype, lines, changed);
    const after = broken ?? findingsIn(examiner, linter, changed);
    const fault = typeof after === "string" ? `breaks the text (${after})` : faultOf(comment, target, before, after);
    if (fault === undefined) return changed;
    firstFault ??= fault;
  }
  throw refusal(firstFault ?? "");
}
