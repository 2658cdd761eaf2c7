import type { Changes } from "../text/changes";
import { toEdits } from "../text/changes-to-edits";
import { atLeastOneLine, changedLines, findChanges } from "../text/diff";
import type { Edit, Hunk } from "../text/edit";
import { flatten } from "../text/flat-text";
import { bufferOptions } from "../util/buffer-options";
import { asOneLspChange } from "../util/nvim-versions";
import { readExtmarks, readExtmarksAt, restoreExtmarks } from "./extmarks";
import { restoreFolds, takeFolds, type Folds } from "./folds";
import { readMarks, restoreMarks } from "./marks";
import { collectPins, hasPin, mergeBetweenPins, type Pins, type Places } from "./pins";
import { bufferNumber } from "./snapshot";
import { readView, restoreView } from "./views";
import { hasLongLine, writeEdits, type Terrain } from "./write-edits";

/** Up to this many changes are made one by one. Beyond it, only the text that something points at is spared. */
const MOST_SEPARATE_CHANGES = 200;

/** Setting 'undolevels' closes the open step. */
const END_UNDO_STEP = "noautocmd let &l:undolevels = &l:undolevels";

interface Plan extends Terrain {
  changes: Changes;
  edits: Edit[];
}

function readPlaces(buf: number, within: Hunk): Places {
  const windows = vim.fn.win_findbuf(buf);
  const views = windows.map((win) => readView(win));
  const marks = readMarks(buf);
  const folds: Folds[] = [];
  for (const win of windows) {
    const taken = takeFolds(win, within);
    if (taken !== undefined) folds.push(taken);
  }
  return { views, marks, folds, extmarks: [] };
}

function restorePlaces(buf: number, places: Places, changes: Changes, within: Hunk): void {
  restoreExtmarks(buf, places.extmarks, changes);
  restoreMarks(buf, places.marks, changes);
  for (const folds of places.folds) restoreFolds(folds, changes, within);
  for (const view of places.views) restoreView(view, changes);
}

/** Also adds to `places` the extmarks that the edits can disturb. */
function planEdits(buf: number, before: string[], after: string[], within: Hunk, places: Places): Plan {
  const oldText = flatten(before);
  let knownPins: Pins | undefined;
  const pins = () => {
    if (knownPins !== undefined) return knownPins;
    places.extmarks = readExtmarks(buf, math.max(within.oldRow - 1, 0), within.oldRow + within.oldCount);
    knownPins = collectPins(buf, oldText, places);
    return knownPins;
  };

  let stretches = 0;
  const needsTokens = (start: number, end: number) =>
    ++stretches <= MOST_SEPARATE_CHANGES || hasPin(pins(), start, end);
  const changes = findChanges(oldText, flatten(after), within, needsTokens);
  const hasLongLines =
    hasLongLine(before, within.oldRow, within.oldCount) || hasLongLine(after, within.newRow, within.newCount);
  if (knownPins !== undefined || changes.count > MOST_SEPARATE_CHANGES || hasLongLines) {
    const merged = toEdits(mergeBetweenPins(changes, pins()));
    return { changes, edits: merged, hasLongLines, hasExtmarks: places.extmarks.length > 0 };
  }
  const edits = toEdits(changes);
  places.extmarks = readExtmarksAt(buf, edits);
  return { changes, edits, hasLongLines, hasExtmarks: places.extmarks.length > 0 };
}

function write(buf: number, plan: Plan, within: Hunk): void {
  const { changes, edits } = plan;
  const writeAll = () => {
    writeEdits(buf, changes.before.lines, edits, plan);
  };
  // Only a buffer whose lines were all deleted is written as an empty file.
  if (changes.after.text === "\n") vim.api.nvim_buf_set_lines(buf, 0, -1, true, []);
  else if (edits.length <= MOST_SEPARATE_CHANGES) writeAll();
  else asOneLspChange(buf, within.oldRow, within.oldRow + within.oldCount, writeAll);
}

/** Failure is no fault here: `undojoin` is refused right after an undo. */
function tryUndoCommand(buf: number, command: string): void {
  vim.api.nvim_buf_call(buf, () => {
    pcall(vim.api.nvim_command, command);
  });
}

/**
 * Changes a buffer that holds `before` to `after` in one undo step, and tells whether they differ.
 * Cursors, views, marks, extmarks and folds stay with their tokens.
 */
export function replaceLines(buf: number, before: string[], after: string[], options: { undojoin?: boolean }): boolean {
  const oldLines = atLeastOneLine(before);
  const newLines = atLeastOneLine(after);
  const within = changedLines(oldLines, newLines);
  if (within === undefined) return false;
  const target = bufferNumber(buf);
  if (!bufferOptions(target).modifiable) throw "the buffer is not modifiable; allow it with :setlocal modifiable";

  const places = readPlaces(target, within);
  const plan = planEdits(target, oldLines, newLines, within, places);
  tryUndoCommand(target, options.undojoin === true ? "undojoin" : END_UNDO_STEP);
  write(target, plan, within);
  // Left open, the step would take in what is typed next in Insert mode, and undo the wrong lines.
  tryUndoCommand(target, END_UNDO_STEP);
  restorePlaces(target, places, plan.changes, within);
  return true;
}
