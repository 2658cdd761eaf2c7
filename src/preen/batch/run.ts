import { userBufferOf } from "../buffer/private";
import { bufferDocument, type Document } from "../document/document";
import { checkSize, fileDocument, textDocument, type ClosedDocument } from "../document/file";
import type { Context } from "../model/tool";
import { defer, forEachParallel, pace, withTimeout } from "../process/task";
import { contextOf } from "../tool/context";
import type { ReadyTool } from "../tool/resolve";
import { isSkippedByAuto } from "../tool/select";
import { whileDiskIsSteady } from "../util/steady-disk";
import type { Listed } from "./files";
import { newTroubles, noteTrouble, type Troubles } from "./troubles";

export interface BatchOptions {
  /** In place of each filetype's own. */
  tools?: string[];
  jobs?: number;
  /** Told of each tool before it first runs on a file. It may wait. */
  onTool?: (this: void, tool: ReadyTool<unknown>, ctx: Context) => void;
}

/** A run over many files. It is filled in as it goes, so it stays useful if the run is cancelled. */
export interface Batch extends BatchOptions {
  /** Called from the run's task. */
  list: (this: void) => Listed[];
  total: number;
  finished: number;
  /** How many files a tool applied to. */
  covered: number;
  /** The project has a tool for some file, and keeps it away. */
  skippedAny?: boolean;
  troubles: Troubles;
  onProgress?: (this: void) => void;
}

/** A file, and the tools that apply to it in order. */
export interface Item<Definition = unknown> extends Listed {
  document: Document;
  ctx: Context;
  tools: ReadyTool<Definition>[];
}

export function newBatch(list: () => Listed[], options: BatchOptions = {}): Batch {
  ifLoaded<typeof import("../auto/folder")>()?.distrustCache();
  return { ...options, list, total: 0, finished: 0, covered: 0, troubles: newTroubles() };
}

/** Silence would pass for a clean result. */
export function nothingRan({ covered, skippedAny, troubles }: Batch): boolean {
  return covered === 0 && skippedAny !== true && troubles.found.length === 0;
}

export function jobsOf({ jobs }: Batch): number {
  return jobs ?? vim.uv.available_parallelism();
}

export function finish(batch: Batch, count = 1): void {
  batch.finished += count;
  batch.onProgress?.();
}

/** Frees a closed file's text and private buffer, which keeps memory flat. */
export function release(document: Document | undefined): void {
  (document as Partial<ClosedDocument> | undefined)?.close?.();
}

/** The user's buffer if they have the file open. Nothing for a file that is not text. */
export function documentAt({ file, bytes }: Listed): Document | undefined {
  if (bytes !== undefined) return textDocument(file, bytes);
  const buf = userBufferOf(file);
  return buf === undefined ? fileDocument(file) : bufferDocument(buf);
}

/** The files to which `choose` gives tools. No file is read beyond its ends. Call it from a task. */
export function survey<Definition>(
  batch: Batch,
  choose: (ctx: Context) => ReadyTool<Definition>[],
): Item<Definition>[] {
  const listed = batch.list();
  batch.total = listed.length;
  const items: Item<Definition>[] = [];
  let current: Document | undefined;
  defer(() => {
    release(current);
    for (const { document } of items) release(document);
  });
  const examine = (entry: Listed) => {
    const document = documentAt(entry);
    current = document;
    if (document === undefined) return;
    const ctx = contextOf(document);
    const tools = choose(ctx);
    if (tools.length === 0 && items.length === 0) batch.skippedAny ||= isSkippedByAuto(document);
    if (tools.length === 0) return;
    if (document.origin === "file") checkSize(entry.size ?? vim.uv.fs_stat(entry.file)[0]?.size ?? 0);
    for (const tool of tools) batch.onTool?.(tool, ctx);
    items.push({ file: entry.file, folder: entry.folder, bytes: entry.bytes, document, ctx, tools });
  };
  whileDiskIsSteady(() => {
    for (const entry of listed) {
      pace();
      const [ok, failure] = pcall(examine, entry);
      if (!ok) noteTrouble(batch.troubles, { file: entry.file, message: failure });
      release(current);
    }
  });
  batch.covered = items.length;
  batch.finished = listed.length - items.length;
  return items;
}

/** Calls `work` for each item, a few at a time, from a task. What it throws is that file's trouble. */
export function forEachItem<Each extends Item>(batch: Batch, items: readonly Each[], work: (item: Each) => void): void {
  forEachParallel(items, jobsOf(batch), (item) => {
    pace();
    const outcome = withTimeout(undefined, () => {
      defer(() => {
        release(item.document);
      });
      work(item);
    });
    if (outcome.status === "failed") noteTrouble(batch.troubles, { file: item.file, message: outcome.message });
    finish(batch);
  });
}
