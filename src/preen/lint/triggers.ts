import { cancelJob } from "../buffer/jobs";
import { settings } from "../config/state";
import { after } from "../process/task";
import type { Ending } from "../report/activity";
import { fileOf } from "../document/names";
import { selectLinters, suppliedTools } from "../tool/select";
import { bufferOptions } from "../util/buffer-options";
import type { Linter, LintTrigger } from "../model/linter";
import { readsUnsavedText } from "./inspect";
import { namespaceOf, withdraw } from "./publish";
import { lintBuffer, lintJob } from "./run";

/** What happened in a buffer since its linters last started. */
interface Pending {
  triggers: LintTrigger[];
  stopTimer?: (this: void) => void;
  /** By linter, the `changedtick` that it last saw. */
  ticks: Record<string, number | undefined>;
}

const pending = new LuaMap<number, Pending>();

/** Whether the user has preen start the linters of `linters_by_ft`. An adapter's listeners are no such wish. */
export function lintsByItself(): boolean {
  return vim.fn.exists("#preen.lint#FileType") === 1;
}

function respondsTo(linter: Linter, trigger: LintTrigger): boolean {
  const wanted = linter.lint_on ?? settings.lint_on;
  const listed = typeof wanted === "boolean" ? wanted : wanted.includes(trigger);
  return listed && (trigger !== "edit" || readsUnsavedText(linter));
}

function isOrdinary(buf: number): boolean {
  const isUrl = vim.api.nvim_buf_get_name(buf) !== "" && fileOf(buf) === undefined;
  return bufferOptions(buf).buftype === "" && !isUrl;
}

/** After a change of filetype or configuration, nothing would ever update or clear their findings. */
function dropFormerLinters(buf: number, { ticks }: Pending, current: string[]): void {
  const former = vim.tbl_keys(ticks).filter((name) => !current.includes(name));
  if (former.length === 0) return;
  for (const name of former) {
    ticks[name] = undefined;
    cancelJob(buf, lintJob(name), "it no longer applies");
  }
  withdraw((name, other) => other === buf && former.includes(name));
  // A reload leaves findings on show that are no longer on record.
  for (const name of former) vim.diagnostic.reset(namespaceOf(name), buf);
}

function fire(buf: number, state: Pending): void {
  if (!vim.api.nvim_buf_is_loaded(buf) || !isOrdinary(buf)) return;
  const { triggers, ticks } = state;
  // A search or a rename loads many files that nobody looks at. They are linted when they are shown.
  if (vim.fn.win_findbuf(buf).length === 0 && !triggers.includes("save")) return;
  state.triggers = [];
  const tick = vim.api.nvim_buf_get_changedtick(buf);
  const filter = (linter: Linter) => {
    const name = linter.name ?? "";
    const due = triggers.some((trigger) => respondsTo(linter, trigger) && (trigger !== "edit" || ticks[name] !== tick));
    if (due) ticks[name] = tick;
    return due;
  };
  const onlyOpened = triggers.every((trigger) => trigger === "open" || trigger === "edit");
  const supplied = suppliedTools("linter", buf);
  dropFormerLinters(buf, state, [...selectLinters(buf).choices, ...supplied]);
  if (lintsByItself()) lintBuffer(undefined, { bufnr: buf, filter }, false, onlyOpened);
  if (supplied.length > 0) lintBuffer(supplied, { bufnr: buf, filter }, false, onlyOpened);
}

/** Lints soon. Requests that come together, as a format and its save do, make one run. */
export function requestLint(buf: number, trigger: LintTrigger): void {
  const state = pending.get(buf) ?? { triggers: [], ticks: {} };
  pending.set(buf, state);
  if (!state.triggers.includes(trigger)) state.triggers.push(trigger);
  state.stopTimer?.();
  const onlyEdits = state.triggers.every((each) => each === "edit");
  state.stopTimer = after(onlyEdits ? settings.lint_debounce_ms : 0, () => {
    fire(buf, state);
  });
}

/** Lints the buffers on screen as if they had just been opened. */
export function lintShownBuffers(): void {
  for (const buf of vim.api.nvim_list_bufs()) if (vim.api.nvim_buf_is_loaded(buf)) requestLint(buf, "open");
}

export function onLintEvent({ buf, event, data }: vim.api.AutocmdEvent): void {
  if (event === "User") {
    const format = data as Ending & { buf: number };
    if (format.edited === true) requestLint(format.buf, "format");
  } else if (event === "BufWritePost") requestLint(buf, "save");
  else requestLint(buf, event === "FileType" || event === "BufReadPost" ? "open" : "edit");
}

const group = vim.api.nvim_create_augroup("preen.pending", {});
vim.api.nvim_create_autocmd("BufWinEnter", {
  group,
  callback: ({ buf }) => {
    const [waiting] = pending.get(buf)?.triggers ?? [];
    if (waiting !== undefined) requestLint(buf, waiting);
  },
});
vim.api.nvim_create_autocmd(["BufUnload", "BufWipeout"], {
  group,
  callback: ({ buf, event }) => {
    const state = pending.get(buf);
    state?.stopTimer?.();
    // A reload also unloads, and which linters had run matters after it.
    if (state === undefined || event === "BufWipeout") pending.delete(buf);
    else state.triggers = [];
  },
});
