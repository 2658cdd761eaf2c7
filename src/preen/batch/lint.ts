import { sameLines } from "../buffer/snapshot";
import type { Document } from "../document/document";
import type { ClosedDocument, FileDocument } from "../document/file";
import { toResults } from "../lint/diagnostics";
import { storedText, type ReadyLinter } from "../lint/inspect";
import { configKeys, fileKey, projectWords, sortReport, type FileEntries, type SortedReport } from "../lint/many";
import { planLint } from "../lint/plan";
import { carried, type Published } from "../lint/publish";
import { lintLines } from "../lint/run";
import type { Entry } from "../model/finding";
import type { Linter } from "../model/linter";
import { forEachParallel, pace } from "../process/task";
import { isOwnFunction } from "../util/lua";
import { readFile } from "../util/files";
import { toFileFinding, type FileFinding } from "./findings";
import { callOn, groupsOf, portionsOf, type Group, type Portion } from "./groups";
import { documentAt, finish, forEachItem, jobsOf, release, survey, type Batch, type Item } from "./run";
import { noteBlocked, noteFailedAsWhole, noteFailure, noteSuccess, noteTrouble, spares } from "./troubles";

interface Subject extends Item<Linter> {
  /** By linter, what its call for many files found here. */
  found: Record<string, Entry[] | undefined>;
}

function addFindings(
  findings: FileFinding[],
  file: string,
  { linter, text, results }: Published,
  lines: string[],
): void {
  for (const diagnostic of carried(results, text.lines, lines))
    findings.push(toFileFinding(file, linter.name, diagnostic, lines));
}

/** Places findings in the file that the tool read. */
function reportOn(linter: ReadyLinter, document: Document, entries: Entry[]): Published {
  const text = storedText(linter, document, readFile(document.name) ?? "");
  return { linter, text, results: toResults({ entries, text }, linter.name, linter.definition) };
}

/** For a file that is not among a run's own. */
export function addProjectFindings(linter: ReadyLinter, { file, entries }: FileEntries, findings: FileFinding[]): void {
  const document = documentAt({ file });
  if (document !== undefined) addFindings(findings, file, reportOn(linter, document, entries), document.lines());
  release(document);
}

/** Findings in a project's config, or in no file, would otherwise leave a broken project looking clean. */
function noteTheWhole(batch: Batch, linter: ReadyLinter, report: SortedReport, findings: FileFinding[]): void {
  for (const { message } of report.unplaced)
    noteTrouble(batch.troubles, { message: `${linter.name} failed: ${message}` });
  for (const key of configKeys(linter)) {
    const found = report.byFile.get(key);
    report.byFile.delete(key);
    if (found !== undefined) addProjectFindings(linter, found, findings);
  }
}

function lintPortion(
  batch: Batch,
  { tool, words, isProject }: Group<Linter, Subject>,
  portion: Portion<Subject>,
  findings: FileFinding[],
): void {
  const { invocation, result } = callOn(tool, [...words, ...(tool.definition.paths?.args ?? [])], portion);
  const report = sortReport(tool, invocation, result);
  // A remark on the run itself has a made-up file and no line.
  if (!isProject) report.unplaced = report.unplaced.filter(({ file, line }) => file === undefined || line !== 0);
  if (!isProject && report.unplaced.length > 0) throw "it did not say which file a finding is about";
  for (const member of portion.members) {
    pace();
    const key = report.byFile.isEmpty() ? "" : fileKey(member.file);
    member.found[tool.name] = report.byFile.get(key)?.entries ?? [];
    report.byFile.delete(key);
  }
  noteTheWhole(batch, tool, report, findings);
  noteSuccess(batch.troubles, tool);
}

/** A user's parser expects the output for one file, and its buffer. */
function readsMany({ definition }: ReadyLinter): boolean {
  return definition.scope === "project" || isOwnFunction(definition.parser);
}

/** After a failure, the files run one by one, unless the linter has no way to. */
function lintGroups(batch: Batch, subjects: Subject[], findings: FileFinding[]): void {
  const groups = groupsOf<Linter, Subject>(subjects, ({ tools }) => tools.filter((tool) => readsMany(tool)));
  forEachParallel(groups, jobsOf(batch), (group) => {
    const { tool, members, folder, isProject } = group;
    batch.onProgress?.();
    for (const portion of isProject ? [{ members, paths: projectWords(tool) }] : portionsOf(tool, members, folder)) {
      const [ok, failure] = pcall(lintPortion, batch, group, portion, findings);
      if (ok) continue;
      if (isProject) {
        noteTrouble(batch.troubles, { message: `${tool.name} failed: ${failure}` });
        for (const member of members) member.found[tool.name] = [];
      } else noteFailedAsWhole(batch.troubles, tool);
    }
  });
}

/** The linters that may have something to say. */
function lintersOf({ tools, found }: Subject): ReadyLinter[] {
  return tools.filter(({ name }) => found[name] === undefined || !vim.tbl_isempty(found[name]));
}

function lintAlone(batch: Batch, subject: Subject, findings: FileFinding[]): void {
  const { file, ctx, document, found } = subject;
  const lines = document.lines();
  for (const linter of lintersOf(subject)) {
    const entries = found[linter.name];
    if (entries === undefined && spares(batch.troubles, linter)) continue;
    const [ok, report] = pcall(() =>
      entries === undefined ? lintLines(linter, ctx, lines) : reportOn(linter, document, entries),
    );
    if (!ok) noteFailure(batch.troubles, linter, file, report);
    else if (report === undefined)
      noteFailure(batch.troubles, linter, file, "it reads only the files on disk, and this text is not there");
    else {
      noteSuccess(batch.troubles, linter);
      addFindings(findings, file, report, lines);
    }
  }
}

/** Told of each closed file that was fixed, with its new bytes if it has no file to hold them. */
export type OnFixed = (bytes: string | undefined) => void;

function fixAlone(batch: Batch, subject: Subject, onFixed: OnFixed): void {
  const { file, ctx, document } = subject;
  const { lines, problems } = lazy<typeof import("../fix/fix-lines")>().fixLines(
    lintersOf(subject),
    ctx,
    document.lines(),
  );
  for (const message of problems) noteTrouble(batch.troubles, { file, message });
  if (sameLines(lines, document.lines())) return;
  if (document.origin === "text") subject.bytes = (document as ClosedDocument).encode(lines);
  else (document as FileDocument).store(lines);
  onFixed(subject.bytes);
}

function subjectsOf(batch: Batch): Subject[] {
  const subjects = survey(batch, (ctx) => {
    const planned = planLint(ctx, batch.tools, {}, "asked");
    const blocked = planned.filter((linter) => linter.state !== "ready");
    noteBlocked(batch.troubles, blocked);
    batch.skippedAny ||= blocked.some(({ excluded }) => excluded === true);
    return planned.filter((linter) => linter.state === "ready");
  }) as Subject[];
  for (const subject of subjects) subject.found = {};
  return subjects;
}

function lintSubjects(batch: Batch, findings: FileFinding[], work: (subject: Subject) => void): Subject[] {
  const subjects = subjectsOf(batch);
  lintGroups(batch, subjects, findings);
  const due = subjects.filter((subject) => lintersOf(subject).length > 0);
  finish(batch, subjects.length - due.length);
  forEachItem(batch, due, work);
  return subjects;
}

/** Lints the batch's files, from a task, and adds to `findings` as it goes. With `onFixed`, it fixes them first. */
export function lintFiles(batch: Batch, findings: FileFinding[], onFixed?: OnFixed): void {
  if (onFixed !== undefined) {
    const fixed = lintSubjects(batch, [], (subject) => {
      fixAlone(batch, subject, onFixed);
    });
    batch.list = () => fixed.map(({ file, folder, bytes }) => ({ file, folder, bytes }));
  }
  lintSubjects(batch, findings, (subject) => {
    lintAlone(batch, subject, findings);
  });
}
