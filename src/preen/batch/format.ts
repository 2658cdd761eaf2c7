import { sameLines } from "../buffer/snapshot";
import type { FileDocument } from "../document/file";
import { describeChainFailure, type Chain } from "../format/chain";
import { planFormat, type Plan } from "../format/plan";
import { runPlan } from "../format/run";
import type { Runner } from "../format/step";
import type { Context } from "../model/tool";
import { withTimeout } from "../process/task";
import { textAsRead, textAsSaved } from "../text/encoding";
import { contextOf, documentOf } from "../tool/context";
import { runTool } from "../tool/run";
import { formatOpenFile } from "./format-open";
import { forEachFile, noteBlocked, type Batch } from "./run";

/** A file that the formatters change. */
export interface Change {
  file: string;
  /** For a closed file: in UTF-8, with its line ends. */
  texts?: { before: string; after: string };
  /** Its buffer was formatted, and the file left alone. */
  unsaved?: boolean;
}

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

/** Nothing if the formatters leave the text as it is. */
function formatted(batch: Batch, ctx: Context, plan: Plan): string[] | undefined {
  const document = documentOf(ctx);
  const lines = document.lines();
  const chain: Chain = { ctx, options: plan.options, lines, failures: [], succeeded: [] };
  const newline = { supplied: false };
  if (!document.encoding().endsInNewline) {
    chain.runner = withoutFinalNewline(() => {
      newline.supplied = true;
    });
  }
  const outcome = withTimeout(FILE_TIMEOUT_MS, () => {
    runPlan(chain, plan);
  });
  if (outcome.status === "failed") throw outcome.message;
  if (outcome.status === "cancelled") throw `${chain.running ?? "git"} timed out after ${FILE_TIMEOUT_MS} ms`;
  for (const failure of chain.failures)
    batch.troubles.push({ file: document.name, message: describeChainFailure(failure) });
  return newline.supplied || !sameLines(chain.lines, lines) ? chain.lines : undefined;
}

/** Formats the batch's files, from a task. Without `write`, it only tells `onChange` what would change. */
export function formatFiles(batch: Batch, write: boolean, onChange: (change: Change) => void): void {
  forEachFile(batch, (file, document) => {
    const ctx = contextOf(document);
    const plan = planFormat(ctx, { formatters: batch.tools, lsp_format: "never" }, "asked");
    noteBlocked(batch, plan.unmet);
    if (plan.steps.length === 0) return;
    batch.covered++;
    if (document.buf !== undefined) {
      const { edited, unsaved, failure } = formatOpenFile(document.buf, batch.tools);
      if (edited) onChange({ file, unsaved });
      if (failure !== undefined) throw failure;
      return;
    }
    const lines = formatted(batch, ctx, plan);
    if (lines === undefined) return;
    const encoding = document.encoding();
    const texts = { before: textAsRead(encoding, document.lines()), after: textAsSaved(encoding, lines) };
    if (texts.before === texts.after) return;
    if (write) (document as FileDocument).store(lines);
    onChange({ file, texts });
  });
}
