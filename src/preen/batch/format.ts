import type { FormatOptions } from "../config/options";
import type { ClosedDocument, FileDocument } from "../document/file";
import { planFormat } from "../format/plan";
import type { Step } from "../format/step";
import type { Formatter } from "../model/formatter";
import type { Context } from "../model/tool";
import { forEachParallel, pace } from "../process/task";
import { textAsRead, textAsSaved } from "../text/encoding";
import { readFile } from "../util/files";
import { checkGroup, type Verdict } from "./check-many";
import { formattedLines } from "./format-closed";
import { formatOpenFile } from "./format-open";
import { groupsOf, hasUnsavedEdits } from "./groups";
import { finish, forEachItem, jobsOf, survey, type Batch, type Item } from "./run";
import { noteBlocked, noteFailedAsWhole, noteSuccess, spares } from "./troubles";
import { bytesToRewrite, rewriteFiles, type Rewrite } from "./write-many";

/** Replace the files, only name those that would change, or give their texts too. */
export type Mode = "write" | "check" | "show";

/** A file that the formatters change. */
export interface Change {
  file: string;
  tools: string[];
  /** When it is shown: in UTF-8, with the file's line ends. */
  texts?: { before: string; after: string };
  /** The new bytes of a text that has no file. */
  bytes?: string;
  /** Its buffer was formatted, and the file left alone. */
  unsaved?: boolean;
}

/** By tool, what its call for many files said of a file as it is on disk. */
type Verdicts = Record<string, Verdict | undefined>;

interface Subject extends Item<Formatter> {
  verdicts: Verdicts;
  options: FormatOptions;
}

function namesOf(steps: readonly Step[]): string[] {
  return steps.map(({ name }) => name);
}

/** A buffer may hold another form of its file, or newer text. */
function differsFromDisk(item: Item): boolean {
  const { document, file } = item;
  if (document.buf === undefined) return false;
  return hasUnsavedEdits(item) || readFile(file) !== textAsRead(document.encoding(), document.lines());
}

function checkAll(batch: Batch, subjects: Subject[]): void {
  // A tool's own check knows nothing of which lines may change.
  const checkable = subjects.filter((subject) => subject.options.changed !== true && !differsFromDisk(subject));
  forEachParallel(
    groupsOf<Formatter, Subject>(checkable, ({ tools }) => tools),
    jobsOf(batch),
    (group) => {
      const { tool } = group;
      batch.onProgress?.();
      const isSound = checkGroup(group, (member, verdict) => {
        (member as Subject).verdicts[tool.name] = verdict;
      });
      if (isSound) noteSuccess(batch.troubles, tool);
      else noteFailedAsWhole(batch.troubles, tool);
    },
  );
}

/** The steps from the first that may change the text. */
function stepsToRun({ tools, verdicts }: Subject): Step[] {
  const included = tools.filter(({ name }) => verdicts[name] !== "excluded");
  const first = included.findIndex(({ name }) => verdicts[name] !== "same");
  return first < 0 ? [] : included.slice(first);
}

function formatAlone(batch: Batch, subject: Subject, mode: Mode, onChange: (change: Change) => void): void {
  const { file, document } = subject;
  const steps = subject.tools.filter((step) => !spares(batch.troubles, step));
  if (steps.length === 0) return;
  const tools = namesOf(steps);
  if (document.buf !== undefined) {
    const { edited, unsaved, failure } = formatOpenFile(document.buf, steps, batch.tools);
    if (edited) onChange({ file, tools, unsaved });
    if (failure !== undefined) throw failure;
    return;
  }
  const lines = formattedLines(subject, steps, subject.options, batch.troubles);
  if (lines === undefined) return;
  const encoding = document.encoding();
  const texts = { before: textAsRead(encoding, document.lines()), after: textAsSaved(encoding, lines) };
  if (texts.before === texts.after) return;
  if (mode !== "write") onChange({ file, tools, texts });
  else if (document.origin === "text") onChange({ file, tools, bytes: (document as ClosedDocument).encode(lines) });
  else {
    (document as FileDocument).store(lines);
    onChange({ file, tools });
  }
}

/**
 * Formats the batch's files, from a task. Each tool that can is first asked about all its files at once. Only the files
 * that it would change go further, and those that are at all unusual go one by one.
 */
export function formatFiles(batch: Batch, mode: Mode, onChange: (change: Change) => void): void {
  const optionsOf = new LuaMap<Context, FormatOptions>();
  const subjects = survey(batch, (ctx) => {
    const { steps, blocked, unmet, options } = planFormat(
      ctx,
      { formatters: batch.tools, lsp_format: "never" },
      "asked",
    );
    noteBlocked(batch.troubles, unmet);
    batch.skippedAny ||= blocked.some(({ excluded }) => excluded === true);
    if (steps.length > 0) optionsOf.set(ctx, options);
    return steps;
  }) as Subject[];
  for (const subject of subjects) [subject.verdicts, subject.options] = [{}, optionsOf.get(subject.ctx) ?? {}];
  checkAll(batch, subjects);

  const alone: Subject[] = [];
  const rewrites = new LuaMap<Rewrite, Subject>();
  const ordered: Rewrite[] = [];
  for (const subject of subjects) {
    pace();
    const tools = stepsToRun(subject);
    subject.tools = tools;
    const isJudged = tools.length > 0 && mode !== "show" && tools.every(({ name }) => name in subject.verdicts);
    const original = isJudged ? bytesToRewrite(subject) : undefined;
    if (tools.length === 0) finish(batch);
    else if (original === undefined) alone.push(subject);
    else if (mode === "write" && tools.every(({ definition }) => definition.paths?.write_args !== undefined)) {
      const rewrite = { ...subject, original, current: original };
      rewrite.folder = undefined;
      rewrites.set(rewrite, subject);
      ordered.push(rewrite);
    }
    // A later tool may undo what an earlier one does.
    else if (mode === "write" || tools.length > 1) alone.push(subject);
    else {
      onChange({ file: subject.file, tools: namesOf(tools) });
      finish(batch);
    }
  }

  rewriteFiles(batch, ordered);
  for (const rewrite of ordered) {
    const { file, tools, original, current } = rewrite;
    // One that is unchanged after all may have met a config that keeps the tool from writing.
    if (current === undefined || current === original) alone.push(rewrites.get(rewrite) as Subject);
    else {
      onChange({ file, tools: namesOf(tools) });
      finish(batch);
    }
  }
  forEachItem(batch, alone, (subject) => {
    formatAlone(batch, subject, mode, onChange);
  });
}
