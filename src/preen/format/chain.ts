import { CHANGED_MEANWHILE } from "../buffer/refusal";
import { sameLines } from "../buffer/snapshot";
import type { FormatOptions } from "../config/options";
import { defer, withTimeout } from "../process/task";
import { emit } from "../report/activity";
import type { Range } from "../text/edit";
import { toText } from "../text/lines";
import type { Rows } from "../text/restrict";
import { NO_TEXT, objectionTo } from "../tool/accept";
import { withRange } from "../tool/context";
import type { Context } from "../model/tool";
import { resolveTool } from "../tool/resolve";
import { runTool } from "../tool/run";
import { servedFormatters } from "../tool/select";
import type { LspStep } from "../model/formatter";
import { clientsFor, isOwnServer } from "../lsp/clients";
import type { Stage } from "../lsp/source-action";
import { clampRange, indentMatters, lineRange, rowsOf } from "./range";
import { runStep, type Runner, type Step } from "./step";
import { takingPath } from "../tool/by-path";

export interface Failure {
  tool: string;
  message: string;
}

/** Text on its way through formatters. It is updated after each, so it stays useful if a later one hangs. */
export interface Chain {
  ctx: Context;
  options: FormatOptions;
  lines: string[];
  /** What a tool with range flags is told. Only its rows may change. */
  range?: Range;
  /** Only these rows may change. */
  rows?: Rows[];
  runner?: Runner;
  /** Fires an event around each formatter. Not for code blocks or runs ahead, which the user did not ask for. */
  announces?: boolean;
  /** Puts the lines in the buffer, where servers read them, or says that it cannot. */
  commit?: (this: void, lines: string[]) => boolean;
  /** Takes the buffer as it now is, after a command that edits it itself, and gives its lines. */
  adopt?: (this: void) => string[];
  failures: Failure[];
  succeeded: string[];
  running?: string;
}

const restriction = () => lazy<typeof import("../text/restrict")>();

function advance(chain: Chain, output: string[]): void {
  const { lines, range } = chain;
  if (sameLines(output, lines)) return;
  const rows = range === undefined ? chain.rows : [rowsOf(range)];
  if (rows === undefined) {
    chain.lines = output;
    return;
  }
  const { restrictToRows, carryRows } = restriction();
  chain.lines = restrictToRows(lines, output, rows, indentMatters(chain.ctx.filetype));
  chain.rows = carryRows(lines, chain.lines, rows);
  const [carried] = chain.rows;
  chain.range =
    range === undefined || carried === undefined
      ? undefined
      : clampRange(lineRange(carried[0] + 1, carried[1] + 1), chain.lines);
}

/** To the user, an adapter's formatters are a language server's. They run here, without the detour. */
function runServedFormatters(chain: Chain): void {
  const steps: Step[] = [];
  for (const name of servedFormatters(chain.ctx.buf)) {
    const tool = resolveTool("formatter", name, chain.ctx, "asked");
    if (tool.state === "ready") steps.push(tool);
    else if (tool.state !== "skipped") chain.failures.push({ tool: name, message: tool.reason });
  }
  runChain(chain, steps);
}

/** The chain's text, which the buffer now holds, as a server works on it. */
function stageFor(chain: Chain, step: Step, client: vim.lsp.Client): Stage & { isStale: (this: void) => boolean } {
  const { ctx } = chain;
  const { buf } = ctx;
  let tick = vim.api.nvim_buf_get_changedtick(buf);
  // An answer may be about text that was typed meanwhile, even if that has been undone since.
  const isStale = () => vim.api.nvim_buf_get_changedtick(buf) !== tick;
  return {
    buf,
    isStale,
    lines: () => chain.lines,
    take: (output) => {
      if (isStale()) throw CHANGED_MEANWHILE;
      const objection = objectionTo({ ...step, ctx, text: toText(chain.lines), answer: toText(output) });
      if (objection !== undefined)
        throw `${client.name} ${objection === NO_TEXT ? "would have removed all the text" : objection}`;
      advance(chain, output);
    },
    show: () => {
      const shown = chain.commit?.(chain.lines) === true;
      tick = vim.api.nvim_buf_get_changedtick(buf);
      return shown;
    },
    adopt: () => {
      advance(chain, chain.adopt?.() ?? chain.lines);
      tick = vim.api.nvim_buf_get_changedtick(buf);
    },
  };
}

function askServers(chain: Chain, step: Step, { action, name }: LspStep): void {
  const { ctx, options } = chain;
  const lsp = lazy<typeof import("../lsp/requests")>();
  const failures: string[] = [];
  for (const client of clientsFor({ action, name }, ctx.buf, options, chain.range !== undefined)) {
    if (chain.commit?.(chain.lines) !== true) break;
    if (isOwnServer(client)) {
      runServedFormatters(chain);
      continue;
    }
    const stage = stageFor(chain, step, client);
    const range = lsp.formatsRanges(client, ctx.buf) ? chain.range : undefined;
    const [ok, failure] = pcall(() => {
      if (action === undefined) stage.take(lsp.formatWithServer(client, withRange(ctx, range), chain.lines, options));
      else
        lazy<typeof import("../lsp/source-action")>().applySourceAction(
          client,
          action,
          stage,
          options.dry_run === true,
        );
    });
    if (!ok) failures.push(stage.isStale() ? CHANGED_MEANWHILE : failure);
  }
  if (failures[0] !== undefined) throw failures[0];
}

function takeStep(chain: Chain, step: Step): void {
  const { lsp } = step.definition;
  if (lsp !== undefined) {
    askServers(chain, step, lsp);
    return;
  }
  const ctx = withRange(chain.ctx, chain.range);
  const { lines, failure } = runStep(takingPath(step, ctx, chain.lines), ctx, chain.lines, chain.runner ?? runTool);
  advance(chain, lines);
  if (failure !== undefined) throw failure;
}

/** Announces a step, and gives what announces its end, which comes even if the chain is cancelled. */
function announce({ announces, ctx }: Chain, { name, definition }: Step): ((error?: string) => void) | undefined {
  if (announces !== true || definition.lsp !== undefined) return undefined;
  emit("PreenFormatterPre", { buf: ctx.buf, tool: name });
  let running = true;
  const ended = (failure?: string) => {
    if (!running) return;
    running = false;
    emit("PreenFormatterPost", { buf: ctx.buf, tool: name, error: failure });
  };
  defer(() => {
    ended("it was stopped");
  });
  return ended;
}

/** Runs the steps in order, from a task. One that fails is noted and changes nothing. */
export function runChain(chain: Chain, steps: readonly Step[]): void {
  for (const step of steps) {
    if (chain.rows?.length === 0) return;
    const { timeout_ms: timeout } = step.definition;
    chain.running = step.name;
    const ended = announce(chain, step);
    const outcome = withTimeout(timeout, () => {
      takeStep(chain, step);
    });
    chain.running = undefined;
    if (outcome.status === "done") chain.succeeded.push(step.name);
    else {
      const message =
        outcome.status === "failed" ? outcome.message : `it timed out after ${timeout ?? 0} ms; raise its timeout_ms`;
      chain.failures.push({ tool: step.name, message });
    }
    ended?.(outcome.status === "done" ? undefined : chain.failures[chain.failures.length - 1]?.message);
  }
}

export function describeChainFailure({ tool, message }: Failure): string {
  return `${tool} failed: ${message}`;
}
