// `:Preen format` and `:Preen lint` over files and folders.
import { formatFiles } from "../batch/format";
import { listFiles } from "../batch/files";
import { findingText, sortFindings, type FileFinding } from "../batch/findings";
import { addProjectFindings, lintFiles } from "../batch/lint";
import { newBatch, nothingRan, type Batch } from "../batch/run";
import { describeTroubles, shortName } from "../batch/troubles";
import type { Project } from "../lint/project";
import { cancel, observe, onFinish, start, type Task } from "../process/task";
import { Level, log } from "../report/log";
import { notify } from "../report/notices";
import { newProgress } from "../report/progress";
import { counted } from "../text/lines";

const PROGRESS_INTERVAL_NS = 100e6;
const QUICKFIX_TYPES = ["E", "W", "I", "N"];

let running: Task<void> | undefined;

function report(batch: Batch, summary: string): void {
  const troubles = [...describeTroubles(batch.troubles), ...batch.troubles.warnings];
  for (const trouble of troubles) log(Level.Error, trouble);
  const [first] = troubles;
  if (first === undefined)
    notify(Level.Info, summary + (batch.finished > 0 && nothingRan(batch) ? "; no tool is set for them" : ""));
  else
    notify(
      Level.Warn,
      `${summary}; ${first}${troubles.length > 1 ? ` (${troubles.length - 1} more in :Preen log)` : ""}`,
    );
}

function begin(batch: Batch, verb: string, work: () => void, summarize: () => string): void {
  if (running !== undefined && running.outcome === undefined)
    throw "a run over files is still going; end it with :Preen cancel";
  const progress = newProgress(verb);
  let shownAt = 0;
  batch.onProgress = () => {
    if (vim.uv.hrtime() - shownAt < PROGRESS_INTERVAL_NS) return;
    shownAt = vim.uv.hrtime();
    progress.update(
      `${batch.finished}/${batch.total} (:Preen cancel)`,
      math.floor((100 * batch.finished) / math.max(batch.total, 1)),
    );
  };
  running = start(work);
  onFinish(running, (outcome) => {
    if (vim.v.exiting !== vim.NIL) return;
    progress.end(outcome.status === "done");
    if (outcome.status === "failed") notify(Level.Error, outcome.message);
    else
      report(
        batch,
        (outcome.status === "cancelled" ? `cancelled at ${batch.finished}/${batch.total}: ` : "") + summarize(),
      );
  });
}

export function cancelFiles(): void {
  if (running === undefined || running.outcome !== undefined) notify(Level.Info, "no run over files is going");
  else cancel(running, "cancelled");
}

export function formatPaths(paths: string[], tools: string[] | undefined): void {
  const batch = newBatch(() => listFiles(paths), { tools });
  let [changed, unsaved] = [0, 0];
  const work = () => {
    formatFiles(batch, "write", (change) => {
      changed++;
      if (change.unsaved === true) unsaved++;
    });
  };
  begin(
    batch,
    "formatting",
    work,
    () =>
      `formatted ${changed} of ${counted(batch.finished, "file")}${unsaved === 0 ? "" : `, ${unsaved} only in its unsaved buffer`}`,
  );
}

function toQuickfixItem({ file, diagnostic }: FileFinding): object {
  const { lnum, col, end_lnum: endRow = lnum, end_col: endCol = col, severity = 1, source = "" } = diagnostic;
  const position = { lnum: lnum + 1, col: col + 1, end_lnum: endRow + 1, end_col: endCol + 1 };
  return {
    filename: shortName(file),
    ...position,
    type: QUICKFIX_TYPES[severity - 1],
    text: `${source}: ${findingText(diagnostic)}`,
  };
}

function toQuickfix(findings: FileFinding[], title: string, where: string): string {
  const items = sortFindings(findings).map((finding) => toQuickfixItem(finding));
  vim.fn.setqflist([], " ", { title, items });
  return `${counted(items.length, "finding")} in ${where}${items.length === 0 ? "" : " (:copen)"}`;
}

export function lintPaths(paths: string[], tools: string[] | undefined): void {
  const batch = newBatch(() => listFiles(paths), { tools });
  const findings: FileFinding[] = [];
  const work = () => {
    lintFiles(batch, findings);
  };
  begin(batch, "linting", work, () =>
    toQuickfix(findings, `:Preen lint ${paths.join(" ")}`, counted(batch.finished, "file")),
  );
}

/** Once the projects' runs have ended, makes a quickfix list of all that they found. */
export function listProjectFindings(projects: readonly Project[]): void {
  start(() => {
    const findings: FileFinding[] = [];
    const checked = projects.filter(({ task }) => task !== undefined && observe(task).status === "done");
    for (const { linter, byFile } of checked)
      for (const [, found] of byFile) addProjectFindings(linter, found, findings);
    if (checked.length > 0) notify(Level.Info, toQuickfix(findings, ":Preen lint", "the project"));
  });
}
