// Reads a linter's report on many files.
import type { Entry, Finding } from "../model/finding";
import type { ProcessResult } from "../process/spawn";
import { pace } from "../process/task";
import { markerPathsIn, repositoryRoot } from "../project/markers";
import type { AnyTool } from "../tool/merge";
import { fileNamed } from "../tool/named-paths";
import { rootOf } from "../tool/paths-call";
import { rootMarkers } from "../tool/working-directory";
import type { Invocation } from "../tool/run";
import { isInside, pathKey, realPath } from "../util/paths";
import type { ReadyLinter } from "./inspect";
import { judge } from "./judge";
import { severityOf } from "./severity";

export interface FileEntries {
  file: string;
  entries: Entry[];
}

export interface SortedReport {
  /** By `fileKey`. */
  byFile: LuaMap<string, FileEntries>;
  /** Findings that have no place in the project. */
  unplaced: Finding[];
}

export function fileKey(file: string): string {
  return pathKey(realPath(file));
}

/** The words that stand for the whole project. */
export function projectWords(linter: ReadyLinter): string[] {
  const project = linter.definition.paths?.project ?? [];
  return typeof project === "function" ? project(rootOf(linter)) : project;
}

/** A finding in one of these is about the whole project, and explains why there may be no others. */
export function configKeys(linter: ReadyLinter): string[] {
  return markerPathsIn(rootOf(linter), rootMarkers(linter.definition as AnyTool)).map((path) => fileKey(path));
}

/** A tool that stops at an error in a library or its toolchain says nothing of the project, which is not clean for that. */
function errorOutside(linter: ReadyLinter, { byFile }: SortedReport): Finding[] {
  const project = realPath(repositoryRoot(rootOf(linter)) ?? rootOf(linter));
  let first: Finding | undefined;
  for (const [, { file, entries }] of byFile) {
    if (isInside(realPath(file), project)) return [];
    first ??= entries.find((entry) => severityOf(entry, linter.definition) === vim.diagnostic.severity.ERROR);
  }
  return first === undefined ? [] : [first];
}

/** Call it from a task; it throws what went wrong. */
export function sortReport(linter: ReadyLinter, invocation: Invocation, result: ProcessResult): SortedReport {
  const report: SortedReport = { byFile: new LuaMap(), unplaced: [] };
  const byName = new LuaMap<string, FileEntries | false>();
  const placeFor = (name: string) => {
    const file = fileNamed(linter, name);
    if (file === undefined) return false;
    const key = fileKey(file);
    const place = report.byFile.get(key) ?? { file, entries: [] };
    report.byFile.set(key, place);
    return place;
  };
  for (const finding of judge(linter, invocation, result, (all) => all) as Finding[]) {
    pace();
    const name = finding.file ?? "";
    const place = byName.get(name) ?? (name !== "" && placeFor(name));
    byName.set(name, place);
    if (place === false) report.unplaced.push(finding);
    else place.entries.push(finding);
  }
  vim.list_extend(report.unplaced, errorOutside(linter, report));
  return report;
}
