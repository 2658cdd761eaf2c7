// `:Preen format` and `:Preen lint` over files and folders.
import { formatFiles } from "../batch/format";
import { findingText, lintFiles, sortFindings, type FileFinding } from "../batch/lint";
import { describeTrouble, newBatch, shortName, type Batch, nothingRan } from "../batch/run";
import { cancel, onFinish, start, type Task } from "../process/task";
import { Level, log } from "../report/log";
import { notify } from "../report/notices";
import { counted } from "../text/lines";

const PROGRESS_INTERVAL_NS = 100e6;
const QUICKFIX_TYPES = ["E", "W", "I", "N"];

let running: Task<void> | undefined;

function report(batch: Batch, summary: string): void {
  const { troubles } = batch;
  for (const trouble of troubles) log(Level.Error, describeTrouble(trouble));
  const [first] = troubles;
  if (first === undefined)
    notify(Level.Info, summary + (batch.finished > 0 && nothingRan(batch) ? "; no tool is set for them" : ""));
  else
    notify(
      Level.Warn,
      `${summary}; ${describeTrouble(first)}${troubles.length > 1 ? ` (${troubles.length - 1} more in :Preen log)` : ""}`,
    );
}

function begin(batch: Batch, verb: string, work: () => void, summarize: () => string): void {
  if (running !== undefined && running.outcome === undefined)
    throw "a run over files is still going; end it with :Preen cancel";
  let shownAt = 0;
  batch.onProgress = () => {
    if (vim.uv.hrtime() - shownAt < PROGRESS_INTERVAL_NS) return;
    shownAt = vim.uv.hrtime();
    vim.api.nvim_echo([[`preen: ${verb} ${batch.finished}/${batch.total} (:Preen cancel)`]], false, {});
  };
  running = start(work);
  onFinish(running, (outcome) => {
    if (vim.v.exiting !== vim.NIL) return;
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
  const batch = newBatch(paths, tools);
  let [changed, unsaved] = [0, 0];
  const work = () => {
    formatFiles(batch, true, (change) => {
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

export function lintPaths(paths: string[], tools: string[] | undefined): void {
  const batch = newBatch(paths, tools);
  const findings: FileFinding[] = [];
  begin(
    batch,
    "linting",
    () => {
      lintFiles(batch, findings);
    },
    () => {
      const items = sortFindings(findings).map((finding) => toQuickfixItem(finding));
      vim.fn.setqflist([], " ", { title: `:Preen lint ${paths.join(" ")}`, items });
      return `${counted(items.length, "finding")} in ${counted(batch.finished, "file")}${items.length === 0 ? "" : " (:copen)"}`;
    },
  );
}
