// What can be done about a buffer's findings, for the code-action menu and `:Preen fix`.
import { replaceLines } from "../buffer/apply";
import { reasonToRefuse } from "../buffer/refusal";
import { takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { block, start } from "../process/task";
import { contextOf } from "../tool/context";
import { resolveDefinition } from "../tool/resolve";
import { unique } from "../util/lists";
import type { Result } from "../lint/diagnostics";
import { Severity } from "../model/finding";
import { safeFixes, withFixes, type Standing } from "./fixes";
import { readsUnsavedText } from "../lint/inspect";
import { lintLines, startLinter } from "../lint/run";
import { canSuppress, withSuppression, type Scope } from "./suppress";

export interface Remedy {
  title: string;
  kind: "fix" | "fix all" | Scope;
  safe?: boolean;
  /** Throws why it cannot be done. */
  apply(this: void): void;
}

function change(snapshot: Snapshot, lines: string[], findings: readonly Standing[]): void {
  const { buf } = snapshot;
  const refusal = reasonToRefuse(snapshot, lines);
  if (refusal !== undefined) throw refusal;
  replaceLines(buf, snapshot.lines, lines, {});
  // Otherwise the mended findings would stay on show.
  for (const { name, definition } of unique(findings.map(({ linter }) => linter))) {
    // Trust may have been withdrawn since the lint.
    const linter = resolveDefinition("linter", name, definition, contextOf(buf), "asked");
    if (linter.state === "ready") startLinter(linter, contextOf(buf), takeSnapshot(buf), "once");
  }
}

/** A comment in a string or a here-document would change the program. There it also has no effect, which shows. */
function checkSuppression(
  { linter, diagnostic: { code } }: Standing,
  { buf, lines }: Snapshot,
  suppressed: string[],
): void {
  if (!readsUnsavedText(linter.definition)) return;
  const now = resolveDefinition("linter", linter.name, linter.definition, contextOf(buf), "asked");
  if (now.state !== "ready") throw `${linter.name} could not check the comment: ${now.reason}`;
  const tasks = [lines, suppressed].map((text) => start(() => lintLines(linter, contextOf(buf), text)?.results ?? []));
  const [before = [], after = []] = tasks
    .map((task) => block(task))
    .map((outcome) => {
      if (outcome.status === "done") return outcome.value;
      throw `${linter.name} could not check the comment: ${outcome.status === "failed" ? outcome.message : outcome.reason}`;
    });
  const ofRule = (results: Result[]) => results.filter(({ diagnostic }) => diagnostic.code === code).length;
  const errors = (results: Result[]) =>
    results.filter(({ diagnostic }) => diagnostic.code !== code && diagnostic.severity === Severity.Error).length;
  if (ofRule(after) >= ofRule(before) || errors(after) > errors(before)) {
    throw `a comment there does not switch ${code ?? ""} off, so none was added; write it by hand`;
  }
}

function suppressions(finding: Standing, snapshot: Snapshot): Remedy[] {
  const { linter, diagnostic, span } = finding;
  const { suppress } = linter.definition;
  if (diagnostic.code === undefined || suppress === undefined) return [];
  const code = tostring(diagnostic.code);
  const scopes: Scope[] = ["line", "file"];
  return scopes
    .filter((scope) => canSuppress(suppress, scope))
    .map((scope) => ({
      title: `${linter.name}: Ignore ${code} ${scope === "line" ? "on this line" : "in this file"}`,
      kind: scope,
      apply: () => {
        const lines = withSuppression(snapshot.lines, span.row, code, suppress, scope);
        checkSuppression(finding, snapshot, lines);
        change(snapshot, lines, [finding]);
      },
    }));
}

function ownFixes(finding: Standing, snapshot: Snapshot): Remedy[] {
  const { linter, diagnostic } = finding;
  const summary = string.match(diagnostic.message, "^[^\n]*")[0] ?? "";
  return finding.fixes.map((fix) => ({
    title: `${linter.name}: ${fix.title ?? `Fix "${summary}"`}${diagnostic.code === undefined ? "" : ` (${diagnostic.code})`}`,
    kind: "fix",
    safe: fix.safe,
    apply: () => {
      change(snapshot, withFixes(snapshot.lines, [fix]), [finding]);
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

/** All the safe fixes of these findings as one change, if there are any. */
export function fixAll(findings: readonly Standing[], snapshot: Snapshot): (Remedy & { count: number }) | undefined {
  const fixes = safeFixes(findings);
  if (fixes.length === 0) return undefined;
  return {
    title: `Apply all safe fixes in this file (${fixes.length})`,
    kind: "fix all",
    count: fixes.length,
    apply: () => {
      change(snapshot, withFixes(snapshot.lines, fixes), findings);
    },
  };
}
