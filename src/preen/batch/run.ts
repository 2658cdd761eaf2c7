import { userBufferOf } from "../buffer/private";
import { bufferDocument, type Document } from "../document/document";
import { fileDocument, type FileDocument } from "../document/file";
import { defer, forEachParallel, pace, withTimeout } from "../process/task";
import type { BlockedTool } from "../tool/resolve";
import { listFiles } from "./files";

/** Something that kept a file from being formatted or linted. */
export interface Trouble {
  /** Absent where it is the same for every file, as for a tool that is not installed. */
  file?: string;
  message: string;
}

/** A run over many files. It is filled in as it goes, so it stays useful if the run is cancelled. */
export interface Batch {
  paths: string[];
  /** In place of each filetype's own. */
  tools?: string[];
  jobs?: number;
  total: number;
  finished: number;
  /** How many times a tool applied to a file. */
  covered: number;
  troubles: Trouble[];
  onProgress?: (this: void) => void;
}

export function newBatch(paths: string[], tools?: string[], jobs?: number): Batch {
  return { paths, tools, jobs, total: 0, finished: 0, covered: 0, troubles: [] };
}

export function shortName(file: string): string {
  return vim.fn.fnamemodify(file, ":.");
}

export function describeTrouble({ file, message }: Trouble): string {
  return file === undefined ? message : `${shortName(file)}: ${message}`;
}

/** Silence would pass for a clean result. */
export function nothingRan({ covered, troubles }: Batch): boolean {
  return covered === 0 && troubles.length === 0;
}

/** Notes once each tool that should have run and cannot. */
export function noteBlocked(batch: Batch, tools: readonly BlockedTool[]): void {
  for (const { name, state, reason } of tools) {
    const message =
      state === "invalid" ? reason : `${name} ${state === "held" ? "is held back" : "cannot run"}: ${reason}`;
    if (state !== "skipped" && !batch.troubles.some((trouble) => trouble.message === message))
      batch.troubles.push({ message });
  }
}

/** The user's buffer if they have the file open, or else the file, for as long as the current task runs. */
function documentAt(file: string): Document | FileDocument | undefined {
  const buf = userBufferOf(file);
  if (buf !== undefined) return bufferDocument(buf);
  const document = fileDocument(file);
  if (document !== undefined) defer(document.close);
  return document;
}

/** Calls `work` for each text file, a few at a time, from a task. What it throws is that file's trouble. */
export function forEachFile(batch: Batch, work: (file: string, document: Document | FileDocument) => void): void {
  const files = listFiles(batch.paths);
  batch.total = files.length;
  forEachParallel(files, batch.jobs ?? vim.uv.available_parallelism(), (file) => {
    pace();
    const outcome = withTimeout(undefined, () => {
      const document = documentAt(file);
      if (document !== undefined) work(file, document);
    });
    if (outcome.status === "failed") batch.troubles.push({ file, message: outcome.message });
    batch.finished++;
    batch.onProgress?.();
  });
}
