import type { DefaultFormatOptions } from "../config/options";
import { defer, suspend } from "../process/task";
import { characterEnd } from "../text/columns";
import type { Range } from "../text/edit";
import type { Context } from "../model/tool";
import { lspCancel, lspRequest } from "../util/nvim-versions";
import { FORMATTING, RANGE_FORMATTING, supports } from "./clients";
import { hasLoneCr, toLspPosition } from "./edits";
import { applyServerEdits } from "./workspace-edit";

type Client = vim.lsp.Client;

/** A copy in which `null` is absent, except in the values that go back to the server. */
export function withoutNulls<Value extends object>(value: Value): Value {
  const copy = new LuaTable();
  for (const [key, field] of pairs(value as Record<string, unknown>)) {
    if (field === vim.NIL) continue;
    copy.set(key, typeof field === "object" && key !== "data" && key !== "arguments" ? withoutNulls(field) : field);
  }
  return copy as unknown as Value;
}

export function request(client: Client, method: string, params: object, buf: number): unknown {
  const { failure, result } = suspend<{ failure?: string; result?: unknown }>((resume) => {
    const handler: vim.lsp.ResponseHandler = (problem, answer) => {
      resume({ failure: problem?.message, result: answer });
    };
    const id = lspRequest(client, method, params, handler, buf);
    if (id === undefined) resume({ failure: "the server is not running" });
    // A server that dies never answers.
    const watcher = vim.api.nvim_create_autocmd("LspDetach", {
      buffer: buf,
      callback: ({ data }) => {
        if ((data as { client_id: number }).client_id !== client.id) return;
        vim.schedule(() => {
          resume({ failure: "the server stopped" });
        });
      },
    });
    defer(() => {
      pcall(vim.api.nvim_del_autocmd, watcher);
    });
    return () => {
      if (id !== undefined && client.requests[id] !== undefined) lspCancel(client, id);
    };
  });
  if (failure !== undefined) throw `${client.name}: ${failure}`;
  return result === vim.NIL ? undefined : result;
}

function toLspRange({ start, end }: Range, lines: string[], client: Client): vim.lsp.Range {
  const endCol = characterEnd(lines[end[0] - 1] ?? "", end[1]);
  return {
    start: toLspPosition(lines, start[0] - 1, start[1], client.offset_encoding),
    end: toLspPosition(lines, end[0] - 1, endCol, client.offset_encoding),
  };
}

export function formatsRanges(client: Client, buf: number): boolean {
  return supports(client, RANGE_FORMATTING, buf);
}

/** The buffer's lines as the server formats them: `ctx.range` if there is one, or else all. */
export function formatWithServer(
  client: Client,
  ctx: Context,
  lines: string[],
  options: DefaultFormatOptions,
): string[] {
  // Below a lone CR, servers disagree about which lines a range names.
  const range = hasLoneCr(lines) && supports(client, FORMATTING, ctx.buf) ? undefined : ctx.range;
  const params = {
    textDocument: { uri: vim.uri_from_bufnr(ctx.buf) },
    options: { tabSize: ctx.shiftwidth, insertSpaces: ctx.expandtab, ...options.formatting_options },
    range: range === undefined ? undefined : toLspRange(range, lines, client),
  };
  const edits = request(client, range === undefined ? FORMATTING : RANGE_FORMATTING, params, ctx.buf);
  return applyServerEdits(client, ctx.buf, lines, withoutNulls((edits ?? []) as vim.lsp.TextEdit[]));
}
