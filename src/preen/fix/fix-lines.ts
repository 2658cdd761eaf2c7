// Fixes a text to the end. It needs no buffer.
import { sameLines } from "../buffer/snapshot";
import { readsUnsavedText, type ReadyLinter } from "../lint/inspect";
import type { Published } from "../lint/publish";
import type { Context } from "../model/tool";
import { toText } from "../text/lines";
import { unique } from "../util/lists";
import { truthy } from "../util/lua";
import { addedSyntaxError, examine, newExaminer, type Examiner } from "./examiner";
import { safeFixes, standingIn, withFixes, type PlacedFix, type RowRange } from "./fixes";
import { runOwnFix } from "./own-fix";

export interface FixOptions {
  /** Only findings that touch these rows are fixed. */
  rows?: RowRange;
  /** Reports that the caller already has, which spare the first run. */
  known?: readonly Published[];
}

export interface Fixed {
  lines: string[];
  /** The linters that changed something. */
  fixedBy: string[];
  /** A sentence for each linter that failed and each fix that was left out. */
  problems: string[];
}

const MOST_ROUNDS = 50;

function offersFixes({ results }: Published): boolean {
  return results.some(({ finding }) => finding?.fixes?.[0] !== undefined);
}

/** The linter's findings that the user is shown. A failure is noted. */
function shownReport(examiner: Examiner, linter: ReadyLinter, fixed: Fixed): Published | undefined {
  const { report, failure } = examine(examiner, linter, fixed.lines);
  if (failure !== undefined) fixed.problems.push(`${linter.name} failed: ${failure}`);
  if (report === undefined) return undefined;
  const { filter } = linter.definition;
  const results = report.results.filter(({ diagnostic }) => filter === undefined || truthy(filter({ ...diagnostic })));
  return { linter, text: report.text, results };
}

/** Says whether the linter's own fix mode did the work. It cannot be kept to some rows, or from hidden findings. */
function tryOwnFix(examiner: Examiner, linter: ReadyLinter, fixed: Fixed): boolean {
  const { name, definition } = linter;
  const { fix } = definition;
  if (typeof fix !== "object") return false;
  const { report } = examine(examiner, linter, fixed.lines);
  if (report === undefined || shownReport(examiner, linter, fixed)?.results.length !== report.results.length)
    return false;
  if (report.results.length === 0 && sameLines(report.text.lines, fixed.lines)) return true;
  const [ok, lines] = pcall(runOwnFix, linter, fix, examiner.ctx, fixed.lines);
  if (!ok) {
    fixed.problems.push(`${name}'s fix mode failed: ${lines}`);
    return false;
  }
  if (sameLines(lines, fixed.lines)) return true;
  const broken = addedSyntaxError(examiner, [linter], fixed.lines, lines);
  if (broken !== undefined) {
    if (!offersFixes(report)) fixed.problems.push(refusal(linter, broken));
    return false;
  }
  fixed.lines = lines;
  fixed.fixedBy.push(name);
  return true;
}

function refusal({ name }: ReadyLinter, syntaxError: string): string {
  return `a fix from ${name} was left out, because it would add a syntax error: ${syntaxError}`;
}

interface Round {
  taken: PlacedFix[];
  lines: string[];
  refusals: string[];
}

/** Applies the fixes that leave the syntax sound, and finds the others by halving. */
function applySound(examiner: Examiner, before: string[], candidates: PlacedFix[]): Round {
  const round: Round = { taken: [], lines: before, refusals: [] };
  const attempt = (part: PlacedFix[]) => {
    const all = [...round.taken, ...part];
    const lines = withFixes(before, all);
    if (sameLines(lines, round.lines)) return;
    const broken = addedSyntaxError(examiner, unique(all.map(({ linter }) => linter)), before, lines);
    const half = math.floor(part.length / 2);
    if (broken === undefined) [round.taken, round.lines] = [all, lines];
    else if (half === 0) round.refusals.push(...part.map(({ linter }) => refusal(linter, broken)));
    else for (const each of [part.slice(0, half), part.slice(half)]) attempt(each);
  };
  attempt(candidates);
  return round;
}

/** Where the rows are after the fixes. They end before they start if all were deleted. */
function carryRows([first, last]: RowRange, fixes: readonly PlacedFix[]): RowRange {
  const carried: RowRange = [first, last];
  for (const { row, endRow, endCol, lines } of fixes.flatMap(({ edits }) => edits)) {
    const added = lines.length - 1;
    const lastOfRows = endCol === 0 && endRow > last ? last + 1 : last;
    if (row < first) carried[0] += added - (math.min(endRow, first) - row);
    if (row <= last) carried[1] += added - (math.min(endRow, lastOfRows) - row);
  }
  return carried;
}

/** The edits of a report as the tool gave them, and the text that they would replace. */
function claimsOf(report: Published, lines: string[]): { edits: unknown; replaced: string[] } {
  const replaced = standingIn([report], lines)
    .flatMap(({ fixes }) => fixes.flatMap(({ edits }) => edits))
    .map(({ row, col, endRow, endCol }) =>
      row === endRow ? string.sub(lines[row] ?? "", col + 1, endCol) : toText(lines.slice(row, endRow)),
    );
  return { edits: report.results.map(({ finding }) => finding ?? false), replaced };
}

/** Lints and applies the findings' safe fixes until none is left. */
function fixInRounds(
  examiner: Examiner,
  linters: readonly ReadyLinter[],
  fixed: Fixed,
  given: RowRange | undefined,
): void {
  let [active, rows] = [linters, given];
  const seen = new LuaSet<string>();
  const lastClaims = new LuaMap<ReadyLinter, ReturnType<typeof claimsOf>>();
  let afterFirstRound: string[] | undefined;
  // The same edits about other text come from a tool that did not read what it was given.
  const isFresh = (report: Published) => {
    const [last, now] = [lastClaims.get(report.linter), claimsOf(report, fixed.lines)];
    lastClaims.set(report.linter, now);
    return !vim.deep_equal(last?.edits, now.edits) || vim.deep_equal(last?.replaced, now.replaced);
  };
  for (let count = 0; count < MOST_ROUNDS && !seen.has(toText(fixed.lines)); count++) {
    if (rows !== undefined && rows[1] < rows[0]) return;
    seen.add(toText(fixed.lines));
    const reports = active
      .flatMap((linter) => shownReport(examiner, linter, fixed) ?? [])
      .filter((each) => isFresh(each));
    const candidates = safeFixes(standingIn(reports, fixed.lines, rows));
    const round = applySound(examiner, fixed.lines, candidates);
    if (round.taken.length === 0) {
      vim.list_extend(fixed.problems, round.refusals);
      return;
    }
    fixed.lines = round.lines;
    afterFirstRound ??= round.lines;
    for (const { linter } of round.taken) fixed.fixedBy.push(linter.name);
    rows = rows === undefined ? undefined : carryRows(rows, round.taken);
    active = reports
      .filter((report) => readsUnsavedText(report.linter.definition) && offersFixes(report))
      .map(({ linter }) => linter);
  }
  fixed.lines = afterFirstRound ?? fixed.lines;
  fixed.problems.push(
    `the fixes of ${active.map(({ name }) => name).join(" and ")} never come to an end, so only the first round was kept`,
  );
}

/** The lines after all the linters' safe fixes, without any that adds a syntax error. Call it from a task. */
export function fixLines(
  linters: readonly ReadyLinter[],
  ctx: Context,
  lines: string[],
  { rows, known }: FixOptions = {},
): Fixed {
  const examiner = newExaminer(linters, ctx, lines, known);
  const fixed: Fixed = { lines, fixedBy: [], problems: [] };
  const byEdits = linters.filter((linter) => rows !== undefined || !tryOwnFix(examiner, linter, fixed));
  // A slow linter without fixes would otherwise run again on what the others left.
  const mayFix = (linter: ReadyLinter) => {
    const { report } = examine(examiner, linter, lines);
    return report === undefined || offersFixes(report);
  };
  fixInRounds(
    examiner,
    byEdits.filter((linter) => mayFix(linter)),
    fixed,
    rows,
  );
  const fixedBy = sameLines(fixed.lines, lines) ? [] : unique(fixed.fixedBy);
  return { lines: fixed.lines, fixedBy, problems: unique(fixed.problems) };
}
