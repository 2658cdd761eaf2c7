import type { FormatterChoice, FormatterList, PerBuffer } from "../config/options";
import { tables } from "../config/state";
import { forEachParallel } from "../process/task";
import { blockDocument, blocksAtOnce, isNestedTooDeeply, type BlockOptions } from "../document/block";
import type { Document } from "../document/document";
import { contextOf, documentOf } from "../tool/context";
import type { Context } from "../model/tool";
import { forBuffer } from "../tool/registry";
import { selectOwnFormatters } from "../tool/select";
import { describeChainFailure, runChain, type Chain } from "./chain";
import { findCodeBlocks, replaceBlocks, type CodeBlock } from "../document/code-blocks";
import { planFormat } from "./plan";
import { rowsOf } from "./range";
import type { StepResult } from "./step";

export interface InjectedOptions extends BlockOptions {
  /** Give no notice of a block that a formatter rejects. */
  ignore_errors?: boolean;
  lang_to_formatters?: Record<string, PerBuffer<FormatterList> | undefined>;
}

function formatBlock(block: CodeBlock, host: Document, options: InjectedOptions): Chain {
  const { lang } = block;
  // A formatter is given its lines, and looks to the host's buffer for the user's variables and options.
  const document = { ...blockDocument(host, block, options, lang in tables.formatters_by_ft), buffer: host.buffer };
  const { filetype } = document;
  const ctx = contextOf(document);
  const entry = options.lang_to_formatters?.[lang] ?? options.lang_to_formatters?.[filetype];
  const own = forBuffer(entry, document, `lang_to_formatters.${lang}`);
  const plan = planFormat(
    ctx,
    { formatters: own as FormatterChoice[] | undefined, stop_after_first: own?.stop_after_first, lsp_format: "never" },
    "asked",
    selectOwnFormatters,
  );
  // Servers see only the whole buffer.
  const steps = plan.steps.filter(
    ({ name, definition }) => definition.lsp === undefined && (name !== "injected" || !isNestedTooDeeply(document)),
  );
  const chain: Chain = { ctx, options: plan.options, lines: block.code, failures: [], succeeded: [] };
  runChain(chain, steps);
  return chain;
}

/** The lines with each code block formatted by its own language's formatters. Call it from a task. */
export function formatInjected(ctx: Context, lines: string[], options: InjectedOptions): StepResult {
  const [first, last] = ctx.range === undefined ? [0, math.huge] : rowsOf(ctx.range);
  const blocks = findCodeBlocks(lines, ctx.filetype).filter(({ row, endRow }) => row <= last && endRow > first);
  const formatted = new LuaMap<CodeBlock, string[]>();
  const rejected = new LuaMap<CodeBlock, string>();
  forEachParallel(blocks, blocksAtOnce(), (block) => {
    const { failures, lines: code } = formatBlock(block, documentOf(ctx), options);
    if (failures[0] !== undefined) rejected.set(block, describeChainFailure(failures[0]));
    else if (code !== block.code) formatted.set(block, code);
  });

  let replaced = replaceBlocks(lines, ctx.filetype, blocks, formatted);
  while (replaced.broken !== undefined) {
    rejected.set(replaced.broken, "the formatted code would end the block early, so it was left alone");
    formatted.delete(replaced.broken);
    replaced = replaceBlocks(lines, ctx.filetype, blocks, formatted);
  }
  const failed = options.ignore_errors === true ? undefined : blocks.find((block) => rejected.has(block));
  if (failed === undefined) return { lines: replaced.result };
  const failure = `in the ${failed.lang} block at line ${failed.row + 1}, ${rejected.get(failed) ?? ""}`;
  return { lines: replaced.result, failure };
}
