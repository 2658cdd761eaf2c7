// Code actions that pass the buffer through a program.
import { replaceLines } from "../../../buffer/apply";
import { reasonToRefuse } from "../../../buffer/refusal";
import { takeSnapshot, type Snapshot } from "../../../buffer/snapshot";
import { runStep } from "../../../format/step";
import type { Formatter } from "../../../model/formatter";
import { block, start } from "../../../process/task";
import { Level } from "../../../report/log";
import { notify } from "../../../report/notices";
import { contextOf } from "../../../tool/context";
import { resolveDefinition } from "../../../tool/resolve";
import { runTool } from "../../../tool/run";

/** The program may have to load a project's packages. */
const LIMIT_MS = 30000;

export function replaceIfUnchanged(snapshot: Snapshot, lines: string[]): void {
  const refusal = reasonToRefuse(snapshot, lines);
  if (refusal !== undefined) throw refusal;
  replaceLines(snapshot.buf, snapshot.lines, lines, {});
}

export function rewriteBuffer(buf: number, name: string, definition: Formatter): void {
  const [ctx, snapshot] = [contextOf(buf), takeSnapshot(buf)];
  const task = start(() => {
    const tool = resolveDefinition("formatter", name, { changes: "anything", ...definition }, ctx, "asked");
    if (tool.state !== "ready") throw tool.reason;
    replaceIfUnchanged(snapshot, runStep(tool, ctx, snapshot.lines, runTool).lines);
  });
  const outcome = block(task, LIMIT_MS);
  if (outcome.status !== "done")
    notify(Level.Error, `${name} failed: ${outcome.status === "failed" ? outcome.message : outcome.reason}`);
}

/** Calls `use` unless the user gives up or types nothing. */
export function ask(prompt: string, use: (answer: string) => void): void {
  vim.ui.input({ prompt }, (answer) => {
    if (answer !== undefined && vim.trim(answer) !== "") use(vim.trim(answer));
  });
}
