import type { FormatterChoice, FormatterList, PerBuffer } from "../config/options";
import { tables } from "../config/state";
import { forEachParallel } from "../process/task";
import { extensionFor, withRange } from "../tool/context";
import type { Context } from "../model/tool";
import { forBuffer } from "../tool/registry";
import { selectOwnFormatters } from "../tool/select";
import { describeChainFailure, runChain, type Chain } from "./chain";
import { findCodeBlocks, replaceBlocks, type CodeBlock } from "../document/code-blocks";
import { planFormat } from "./plan";
import { rowsOf } from "./range";
import type { StepResult } from "./step";

export interface InjectedOptions {
  /** Give no notice of a block that a formatter rejects. */
  ignore_errors?: boolean;
  lang_to_ft?: Record<string, string | undefined>;
  lang_to_ext?: Record<string, string | undefined>;
  lang_to_formatters?: Record<string, PerBuffer<FormatterList> | undefined>;
}

const MAX_PARALLEL = 8;
const MAX_NESTING = 4;

type BlockContext = Context & { nesting?: number };

function filetypeOf(lang: string, options: InjectedOptions): string {
  // A fence may name a file extension, as in `py` or `js`.
  return (
    options.lang_to_ft?.[lang] ??
    (lang in tables.formatters_by_ft ? lang : (vim.filetype.match({ filename: `block.${lang}` }) ?? lang))
  );
}

function formatBlock(block: CodeBlock, host: BlockContext, options: InjectedOptions): Chain {
  const { lang } = block;
  const filetype = filetypeOf(lang, options);
  const extension = options.lang_to_ext?.[lang] ?? extensionFor(filetype);
  const filename = `${host.filename}.${block.row + 1}.${extension}`;
  const ctx: BlockContext = { ...withRange(host, undefined), filetype, filename, nesting: (host.nesting ?? 0) + 1 };
  const entry = options.lang_to_formatters?.[lang] ?? options.lang_to_formatters?.[filetype];
  const own = forBuffer(entry, ctx.buf, `lang_to_formatters.${lang}`);
  const plan = planFormat(
    ctx,
    { formatters: own as FormatterChoice[] | undefined, stop_after_first: own?.stop_after_first, lsp_format: "never" },
    "asked",
    selectOwnFormatters,
  );
  // Servers see only the whole buffer.
  const steps = plan.steps.filter(
    ({ name, definition }) => definition.lsp === undefined && (name !== "injected" || (ctx.nesting ?? 0) < MAX_NESTING),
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
  forEachParallel(blocks, math.min(MAX_PARALLEL, vim.uv.available_parallelism() * 2), (block) => {
    const { failures, lines: code } = formatBlock(block, ctx, options);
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
