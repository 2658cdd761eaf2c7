// What can be done about a buffer's findings, for the code-action menu and `:Preen fix`.
import { replaceLines } from "../buffer/apply";
import { reasonToRefuse } from "../buffer/refusal";
import { takeSnapshot, type Snapshot } from "../buffer/snapshot";
import type { ReadyLinter } from "../lint/inspect";
import { startLinter } from "../lint/run";
import { block, start } from "../process/task";
import { Level } from "../report/log";
import { notify } from "../report/notices";
import { contextOf } from "../tool/context";
import { resolveDefinition } from "../tool/resolve";
import { selectLinters } from "../tool/select";
import { unique } from "../util/lists";
import { canSuppress, type Scope } from "./comments";
import { addedSyntaxError, newExaminer } from "./examiner";
import { fixLines, type Fixed } from "./fix-lines";
import { reportsIn, withFixes, type RowRange, type Standing } from "./fixes";
import { suppress } from "./suppress";

export interface Remedy {
  title: string;
  kind: "fix" | "fix all" | Scope;
  safe?: boolean;
  /** Throws why it cannot be done. */
  apply(this: void): void;
}

/** The linters that have reported on the buffer, in the user's order. Trust may have been withdrawn since. */
function lintersOf(buf: number): ReadyLinter[] {
  const reported = reportsIn(buf).map(({ linter }) => linter);
  const listed = selectLinters(buf).choices.flatMap((name) => reported.filter((linter) => linter.name === name));
  return unique([...listed, ...reported]).flatMap(({ name, definition }) => {
    const linter = resolveDefinition("linter", name, definition, contextOf(buf), "asked");
    return linter.state === "ready" ? [linter] : [];
  });
}

function stillReady({ name }: ReadyLinter, buf: number): ReadyLinter {
  const linter = lintersOf(buf).find((each) => each.name === name);
  if (linter === undefined) throw `${name} can no longer run, so the change could not be checked; see :Preen info`;
  return linter;
}

function refuseIfStale(snapshot: Snapshot, lines: string[]): void {
  const refusal = reasonToRefuse(snapshot, lines);
  if (refusal !== undefined) throw refusal;
}

/** Holds the editor while `work` makes new lines from the snapshot's, and puts them in the buffer as one undo step. */
function change<Answer extends { lines: string[] }>(snapshot: Snapshot, work: () => Answer): Answer {
  const { buf } = snapshot;
  refuseIfStale(snapshot, snapshot.lines);
  const outcome = block(start(work));
  if (outcome.status !== "done")
    throw outcome.status === "failed" ? outcome.message : `${outcome.reason}, so nothing was changed`;
  refuseIfStale(snapshot, outcome.value.lines);
  // Otherwise the mended findings would stay on show.
  if (replaceLines(buf, snapshot.lines, outcome.value.lines, {}))
    for (const linter of lintersOf(buf)) startLinter(linter, contextOf(buf), takeSnapshot(buf), "once");
  return outcome.value;
}

function suppressions({ linter, diagnostic, finding, span }: Standing, snapshot: Snapshot): Remedy[] {
  const { buf, lines } = snapshot;
  const forms = linter.definition.suppress;
  const given = finding === undefined ? diagnostic.code : finding.code;
  // The comment would land in a notebook's JSON.
  if (given === undefined || forms === undefined || finding?.cell !== undefined) return [];
  const code = tostring(given);
  const scopes: Scope[] = ["line", "file"];
  return scopes
    .filter((scope) => canSuppress(forms, scope))
    .map((scope) => ({
      title: `${linter.name}: Ignore ${code} ${scope === "line" ? "on this line" : "in this file"}`,
      kind: scope,
      apply: () => {
        const target = { code, scope, row: span.row };
        change(snapshot, () => ({ lines: suppress(stillReady(linter, buf), contextOf(buf), lines, target) }));
      },
    }));
}

function ownFixes({ linter, diagnostic, fixes }: Standing, snapshot: Snapshot): Remedy[] {
  const { buf, lines: before } = snapshot;
  const summary = string.match(diagnostic.message, "^[^\n]*")[0] ?? "";
  return fixes.map((fix) => ({
    title: `${linter.name}: ${fix.title ?? `Fix "${summary}"`}${diagnostic.code === undefined ? "" : ` (${diagnostic.code})`}`,
    kind: "fix",
    safe: fix.safe,
    apply: () => {
      change(snapshot, () => {
        const lines = withFixes(before, [fix]);
        const examiner = newExaminer(lintersOf(buf), contextOf(buf), before, reportsIn(buf));
        const broken = addedSyntaxError(examiner, [stillReady(linter, buf)], before, lines);
        if (broken !== undefined) throw `the fix was not kept, because it adds a syntax error: ${broken}`;
        return { lines };
      });
    },
  }));
}

/** The fixes of each finding, then the ways to suppress them. */
export function remediesFor(findings: readonly Standing[], snapshot: Snapshot): Remedy[] {
  const ignoring = unique(
    findings.flatMap((finding) => suppressions(finding, snapshot)),
    ({ title }) => title,
  );
  return [...findings.flatMap((finding) => ownFixes(finding, snapshot)), ...ignoring];
}

/** Applies all safe fixes of the linters that have reported on the buffer, and tells of those that were left out. */
export function fixBuffer(snapshot: Snapshot, rows?: RowRange): Fixed {
  const { buf, lines } = snapshot;
  const fixed = change(snapshot, () =>
    fixLines(lintersOf(buf), contextOf(buf), lines, { rows, known: reportsIn(buf) }),
  );
  for (const problem of fixed.problems) notify(Level.Warn, problem);
  return fixed;
}
