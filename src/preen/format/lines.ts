import { bufferNumber } from "../buffer/snapshot";
import type { FormatOptions } from "../config/options";
import { onFinish, start, type Outcome } from "../process/task";
import { contextOf } from "../tool/context";
import { describeChainFailure, runChain, type Chain } from "./chain";
import { reportPlan } from "./notices";
import { planFormat } from "./plan";
import { clampRange } from "./range";
import { waitForChain } from "./wait";

export interface LinesFailure {
  message: string;
}
export type LinesResult = LuaMultiReturn<[LinesFailure | undefined, string[] | undefined]>;
export type LinesDone = (failure: LinesFailure | undefined, lines: string[] | undefined) => void;

/** Formats lines that are in no buffer, as if they were the text of `options.bufnr`. */
export function formatLines(names: string[], lines: string[], options: FormatOptions, done?: LinesDone): LinesResult {
  const ctx = contextOf(bufferNumber(options.bufnr));
  const plan = planFormat(ctx, { ...options, formatters: names, lsp_format: "never" }, "asked");
  reportPlan(plan, ctx, true, false);
  const range = options.range === undefined ? undefined : clampRange(options.range, lines);
  const chain: Chain = {
    ctx,
    options: plan.options,
    lines,
    range,
    announces: true,
    failures: [],
    succeeded: [],
  };
  const task = start(() => {
    runChain(chain, plan.steps);
  });
  const finish = (outcome: Outcome<void>) => {
    let message = chain.failures[0] === undefined ? undefined : describeChainFailure(chain.failures[0]);
    if (outcome.status !== "done") message = outcome.status === "failed" ? outcome.message : outcome.reason;
    const failure = message === undefined ? undefined : { message };
    done?.(failure, chain.lines);
    return failure;
  };
  if (options.async !== true) return $multi(finish(waitForChain(task, chain, plan.steps)), chain.lines);
  onFinish(task, finish);
  return $multi(undefined, undefined);
}
