import type { ToolKind } from "../model/tool";
import { Level, log } from "./log";

export interface Activity {
  kind: ToolKind;
  buf: number;
  tools: string[];
}

export interface Ending {
  outcome: "changed" | "unchanged" | "done" | "failed" | "cancelled";
  error?: string;
  /** Whether a format changed the buffer, which it may have done although one tool failed. */
  edited?: boolean;
}

const running: Activity[] = [];
let shownInStatusline = false;

function redrawStatuslines(): void {
  pcall(vim.cmd, "redrawstatus!");
}

/** Fires a `User` event. A broken handler is the user's to see, and must not break the run. */
export function emit(pattern: string, data: object): void {
  const [ok, failure] = pcall(vim.api.nvim_exec_autocmds, "User", { pattern, modeline: false, data });
  if (!ok) log(Level.Error, `a ${pattern} handler failed: ${failure}`);
}

function announce({ kind, buf, tools }: Activity, moment: "Pre" | "Post", ending?: Ending): void {
  if (vim.v.exiting !== vim.NIL) return;
  if (shownInStatusline) vim.schedule(redrawStatuslines);
  emit(`Preen${kind === "formatter" ? "Format" : "Lint"}${moment}`, { buf, tools, ...ending });
}

/** Announces a run, and returns the function that announces its end. */
export function beginActivity(activity: Activity): (ending: Ending) => void {
  running.push(activity);
  announce(activity, "Pre");
  return (ending) => {
    table.remove(running, running.indexOf(activity) + 1);
    announce(activity, "Post", ending);
  };
}

/** The tools at work in one buffer, or in any. */
export function runningTools(buf: number | undefined, kind?: ToolKind): string[] {
  const wanted = buf === 0 ? vim.api.nvim_get_current_buf() : buf;
  return running
    .filter((activity) => (wanted ?? activity.buf) === activity.buf && (kind ?? activity.kind) === activity.kind)
    .flatMap((activity) => activity.tools);
}

/** Ready for 'statusline', where a `%` in a name would otherwise be an item. */
export function statusText(buf: number): string {
  shownInStatusline = true;
  return string.gsub(runningTools(buf).join(", "), "%%", "%%%%")[0];
}
