import type { FormatOptions } from "../config/options";
import { block, TIMED_OUT, type Outcome, type Task } from "../process/task";
import type { Chain } from "./chain";
import type { Step } from "./step";

const DEFAULT_TIMEOUT_MS = 1000;

/** A `timeout_ms` in the options bounds the whole run. Without one, tools with their own add to the default. */
export function timeLimit(options: FormatOptions, steps: readonly Step[]): number {
  return (
    options.timeout_ms ?? steps.reduce((sum, { definition }) => sum + (definition.timeout_ms ?? 0), DEFAULT_TIMEOUT_MS)
  );
}

/** Holds the editor for a chain's task. Running out of time is a failure of the step that was running, and of it alone. */
export function waitForChain(task: Task<void>, chain: Chain, steps: readonly Step[]): Outcome<void> {
  const limit = timeLimit(chain.options, steps);
  const outcome = block(task, limit);
  if (outcome.status !== "cancelled" || outcome.reason !== TIMED_OUT) return outcome;
  const message = `it timed out after ${limit} ms; raise timeout_ms or use format_after_save`;
  chain.failures.push({ tool: chain.running ?? "git", message });
  return { status: "done", value: undefined };
}
