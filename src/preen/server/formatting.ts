import { currentLines, takeSnapshot } from "../buffer/snapshot";
import { toLspPosition } from "../lsp/edits";
import { reportChain, reportPlan } from "../format/notices";
import { planFormat } from "../format/plan";
import { runPlan } from "../format/run";
import type { Chain } from "../format/chain";
import { computeEdits } from "../text/diff";
import type { Range } from "../text/edit";
import { contextOf, withRange } from "../tool/context";
import { servedFormatters } from "../tool/select";
import { exposesFormatters } from "./offers";

/** Neovim's default, so that the server adds no second encoding to a buffer. */
export const ENCODING = "utf-16";

/** The edits that the buffer's formatters would make. No server is asked, since it might be this one. */
export function formattingEdits(buf: number, range: Range | undefined): vim.lsp.TextEdit[] {
  const ctx = withRange(contextOf(buf), range);
  const snapshot = takeSnapshot(buf);
  const { lines } = snapshot;
  const served = planFormat(
    ctx,
    { formatters: servedFormatters(buf), lsp_format: "never", stop_after_first: false },
    "asked",
  );
  reportPlan(served, ctx, true, false);
  const own = exposesFormatters() ? planFormat(ctx, { lsp_format: "never" }, "asked") : undefined;
  if (own !== undefined) reportPlan(own, ctx, false, false);
  // The defaults are for preen's own formatters; an adapter's would take `changed` from them.
  const chain: Chain = { ctx, options: own?.options ?? {}, lines, failures: [], succeeded: [] };
  runPlan(chain, { ...served, steps: [...(own?.steps ?? []), ...served.steps] });
  reportChain(chain, false);
  // Neovim would apply the edits to whatever was typed meanwhile.
  if (!vim.api.nvim_buf_is_loaded(buf) || currentLines(snapshot) !== lines) return [];
  return computeEdits(lines, chain.lines).map((edit) => ({
    range: {
      start: toLspPosition(lines, edit.row, edit.col, ENCODING),
      end: toLspPosition(lines, edit.endRow, edit.endCol, ENCODING),
    },
    newText: table.concat(edit.lines, "\n"),
  }));
}
