// Actions from a linter's fixes. They run it themselves, since distributions register them without the linter.
import { takeSnapshot } from "../../../buffer/snapshot";
import { standingIn, withFixes } from "../../../fix/fixes";
import { lintLines } from "../../../lint/run";
import type { Finding, Place } from "../../../model/finding";
import type { Linter } from "../../../model/linter";
import type { Source } from "../../../model/source";
import { collect, fromJson } from "../../../parsers/json";
import { builtin } from "../../../tool/catalog";
import { contextOf } from "../../../tool/context";
import { resolveDefinition } from "../../../tool/resolve";
import { replaceIfUnchanged } from "./rewrite";

function fixesOf(name: string, changes: Linter): Source {
  return {
    code_actions: ({ buf, range }) => {
      const [ctx, snapshot] = [contextOf(buf), takeSnapshot(buf)];
      const linter = resolveDefinition("linter", name, { ...builtin("linter", name), ...changes }, ctx, "incidental");
      if (linter.state === "missing") throw linter.reason;
      const report = linter.state === "ready" ? lintLines(linter, ctx, snapshot.lines) : undefined;
      if (report === undefined) return [];
      return standingIn([report], snapshot.lines, [range.start[0] - 1, range.end[0] - 1]).flatMap(
        ({ diagnostic, fixes }) =>
          fixes.map((fix) => ({
            title: fix.title ?? `Fix: ${diagnostic.message}`,
            action: () => {
              replaceIfUnchanged(snapshot, withFixes(snapshot.lines, [fix]));
            },
          })),
      );
    },
  };
}

interface StatixSpan {
  from: { line: number; column: number };
  to: { line: number; column: number };
}

interface StatixDiagnostic {
  at: StatixSpan;
  message: string;
  suggestion?: { at: StatixSpan; fix: string };
}

function placeOf({ from, to }: StatixSpan): Place {
  return { line: from.line, column: from.column, end_line: to.line, end_column: to.column };
}

function findingOf({ at, message, suggestion }: StatixDiagnostic): Finding {
  if (suggestion === undefined) return { ...placeOf(at), message };
  const edits = [{ ...placeOf(suggestion.at), replacement: suggestion.fix }];
  return { ...placeOf(at), message, fixes: [{ safe: true, edits }] };
}

/** Only its JSON has the fixes. The linter does without, since a build of statix may lack that format. */
export const statix = fixesOf("statix", {
  args: ["check", "--format", "json", "--stdin"],
  parser: fromJson(({ report }: { report: { diagnostics: StatixDiagnostic[] }[] }) =>
    report.flatMap(({ diagnostics }) => collect(diagnostics, findingOf)),
  ),
});

export const proselint = fixesOf("proselint", { temp_file: true });
