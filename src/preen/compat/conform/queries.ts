import { bufferNumber } from "../../buffer/snapshot";
import type { FormatOptions } from "../../config/options";
import { ALL_SERVERS, planFormat } from "../../format/plan";
import { contextOf, withRange } from "../../tool/context";
import { selectFormatters } from "../../tool/select";

/** The buffer's formatters, available or not. */
export function namesFor(bufnr: number | undefined): string[] {
  return selectFormatters(bufferNumber(bufnr)).choices.flat();
}

/** Whether no formatter is available and a language server is. */
export function fallsBackToServers(options: FormatOptions): boolean {
  const ctx = withRange(contextOf(bufferNumber(options.bufnr)), options.range);
  return planFormat(ctx, { ...options, lsp_format: "fallback" }, "asked").steps[0] === ALL_SERVERS;
}
