// The table that a source's callbacks get.
import { typedWord } from "../../catalog/shared/typed-word";
import { isOwnServer } from "../../lsp/clients";
import type { SourceRequest } from "../../model/source";
import { columnCount } from "../../text/columns";
import type { Range } from "../../text/edit";
import { asFile } from "../../text/file-edits";
import type { Context } from "../../model/tool";
import { documentOf } from "../../tool/context";
import { METHODS } from "./methods";
import { rootOf } from "./root";
import type { FromParams, NullSource, Params, Result } from "./shape";

const LSP_METHODS: Record<string, string | undefined> = {
  [METHODS.FORMATTING]: "formatting",
  [METHODS.RANGE_FORMATTING]: "rangeFormatting",
  [METHODS.DIAGNOSTICS]: "didChange",
  [METHODS.DIAGNOSTICS_ON_OPEN]: "didOpen",
  [METHODS.DIAGNOSTICS_ON_SAVE]: "didSave",
  [METHODS.CODE_ACTION]: "codeAction",
  [METHODS.HOVER]: "hover",
  [METHODS.COMPLETION]: "completion",
};

/** In characters, as edits are. */
function toRange({ start, end }: Range, lines: string[], pastEnd: number): Result {
  const column = (row: number, col: number) => columnCount(lines[row - 1] ?? "", col, "codepoint") + 1;
  const endCol = math.min(column(end[0], end[1]) + pastEnd, column(end[0], (lines[end[0] - 1] ?? "").length));
  return { row: start[0], col: column(start[0], start[1]), end_row: end[0], end_col: endCol };
}

export function paramsFor(source: NullSource, given: string, ctx: Context, text = ctx.lines): Params {
  const { buf, filename, filetype, range } = ctx;
  const lines = text ?? vim.api.nvim_buf_get_lines(buf, 0, -1, false);
  const formats = given === METHODS.FORMATTING || given === METHODS.RANGE_FORMATTING;
  const method = !formats ? given : range === undefined ? METHODS.FORMATTING : METHODS.RANGE_FORMATTING;
  const [row, col] = buf === vim.api.nvim_get_current_buf() ? vim.api.nvim_win_get_cursor(0) : [1, 0];
  return {
    bufnr: buf,
    bufname: filename,
    content: asFile(lines),
    filetype,
    ft: filetype,
    root: rootOf(documentOf(ctx).name),
    method,
    lsp_method: `textDocument/${LSP_METHODS[method] ?? ""}`,
    lsp_params: { textDocument: { uri: vim.uri_from_fname(documentOf(ctx).name) } },
    client_id: vim.lsp.get_clients({ bufnr: buf }).find((client) => isOwnServer(client))?.id,
    options: formats ? { tabSize: ctx.shiftwidth, insertSpaces: ctx.expandtab } : undefined,
    row,
    col,
    range: range === undefined ? undefined : toRange(range, lines, 1),
    get_source: () => source,
    get_config: () => source.config ?? {},
  };
}

/** What a code-action, hover or completion request adds. */
export function requestParams(request: SourceRequest): Partial<Params> {
  const { row, col, range, lines, params } = request;
  return { row, col, range: toRange(range, lines, 0), lsp_params: params, word_to_complete: typedWord(request) };
}

export function evaluate<Value>(field: FromParams<Value> | undefined, params: () => Params): Value | undefined {
  const value = vim.is_callable(field) ? (field as (params: Params) => unknown)(params()) : field;
  // `a and b` gives false where nothing is meant.
  return value === false ? undefined : (value as Value | undefined);
}
