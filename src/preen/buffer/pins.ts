import type { Changes } from "../text/changes";
import { countUpTo, lineStart, offsetOf, type FlatText } from "../text/flat-text";
import { breakAbove } from "../text/follow";
import { mergeChanges } from "../text/merge-changes";
import { mergeAscending } from "../util/lists";
import { pinExtmark, type Extmark } from "./extmarks";
import type { Folds } from "./folds";
import type { Mark } from "./marks";
import type { View } from "./views";

export interface Places {
  views: View[];
  marks: Mark[];
  folds: Folds[];
  extmarks: Extmark[];
}

/** The lines of the lists that Neovim alone can adjust: jumps, changes, tags, and quickfix and location entries. */
function readListedLines(buf: number): number[] {
  const lines = vim.fn.getchangelist(buf)[0].map(({ lnum }) => lnum);
  const addAll = (entries: { bufnr: number; lnum: number }[]) => {
    for (const { bufnr, lnum } of entries) if (bufnr === buf) lines.push(lnum);
  };
  addAll(vim.fn.getqflist());
  for (const win of vim.api.nvim_list_wins()) {
    const [tabNumber, winNumber] = vim.fn.win_id2tabwin(win);
    addAll(vim.fn.getjumplist(winNumber, tabNumber)[0] ?? []);
    addAll(vim.fn.getloclist(win));
    addAll(vim.fn.gettagstack(win).items.map(({ from }) => ({ bufnr: from[0], lnum: from[1] })));
  }
  return lines;
}

/** What the editor points at, and an edit must therefore not cover unless it changes it. */
export interface Pins {
  /** Of characters, ascending. */
  offsets: number[];
  listedLines: number[];
}

export function collectPins(buf: number, text: FlatText, places: Places): Pins {
  const offsets: number[] = [];
  const pinLine = (line: number) => {
    if (line >= 1) offsets.push(lineStart(text, line - 1) - 1, offsetOf(text, line - 1, math.huge));
  };
  const listedLines = readListedLines(buf);
  for (const line of listedLines) pinLine(line);
  for (const { pos } of places.marks) pinLine(pos[1]);
  for (const { saved, previousContext, selectionStart } of places.views) {
    for (const line of [saved.lnum, saved.topline, previousContext[1], selectionStart?.[1] ?? 0]) pinLine(line);
  }
  for (const { list } of places.folds) {
    for (const { first, last } of list) {
      pinLine(first);
      pinLine(last);
    }
  }
  const ofExtmarks: number[] = [];
  for (const extmark of places.extmarks) pinExtmark(ofExtmarks, text, extmark);
  return { offsets: mergeAscending(offsets, ofExtmarks), listedLines };
}

export function hasPin({ offsets }: Pins, start: number, end: number): boolean {
  return (offsets[countUpTo(offsets, offsets.length, start - 1)] ?? end) < end;
}

export function mergeBetweenPins(changes: Changes, { offsets, listedLines }: Pins): Changes {
  // In 0.10, an edit that ends on the line that a jump was joined to would take the jump to its own start.
  const breaks = listedLines.map((line) => breakAbove(changes, line - 1));
  return mergeChanges(changes, mergeAscending(breaks, offsets));
}
