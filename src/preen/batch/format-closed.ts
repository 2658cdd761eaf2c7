// Formats one text that is in no buffer, a tool at a time.
import { sameLines } from "../buffer/snapshot";
import type { FormatOptions } from "../config/options";
import type { Chain } from "../format/chain";
import { runPlan } from "../format/run";
import type { Runner, Step } from "../format/step";
import type { Formatter } from "../model/formatter";
import { withTimeout } from "../process/task";
import { runTool } from "../tool/run";
import type { Item } from "./run";
import { noteFailure, noteSuccess, type Troubles } from "./troubles";

const FILE_TIMEOUT_MS = 120000;

/** Gives tools a text that lacks its final newline as it is: one that ignores the file hands it back so. */
function withoutFinalNewline(onSupplied: () => void): Runner {
  return (invocation, { definition }) => {
    const { stdin } = invocation;
    if (stdin === undefined || definition.read_output !== undefined) return runTool(invocation);
    const result = runTool({ ...invocation, stdin: string.gsub(stdin, "\n$", "")[0] });
    if (result.code === 0 && vim.endswith(result.stdout, "\n")) onSupplied();
    return result;
  };
}

/** Nothing if the steps leave the text as it is. Call it from a task. */
export function formattedLines(
  { file, ctx, document }: Item<Formatter>,
  steps: Step[],
  options: FormatOptions,
  troubles: Troubles,
): string[] | undefined {
  const lines = document.lines();
  const chain: Chain = { ctx, options, lines, failures: [], succeeded: [] };
  const newline = { supplied: false };
  if (!document.encoding().endsInNewline) {
    chain.runner = withoutFinalNewline(() => {
      newline.supplied = true;
    });
  }
  const outcome = withTimeout(FILE_TIMEOUT_MS, () => {
    runPlan(chain, { steps });
  });
  if (outcome.status === "failed") throw outcome.message;
  if (outcome.status === "cancelled") throw `${chain.running ?? "git"} timed out after ${FILE_TIMEOUT_MS} ms`;
  for (const step of steps) {
    const failure = chain.failures.find(({ tool }) => tool === step.name);
    if (failure === undefined) noteSuccess(troubles, step);
    else noteFailure(troubles, step, file, failure.message);
  }
  return newline.supplied || !sameLines(chain.lines, lines) ? chain.lines : undefined;
}
