import type { DefaultFormatOptions } from "../config/options";
import { defer, suspend } from "../process/task";
import { characterEnd } from "../text/columns";
import type { Range } from "../text/edit";
import type { Context } from "../model/tool";
import { bufferOptions } from "../util/buffer-options";
import { lspCancel, lspRequest } from "../util/nvim-versions";
import { pathOfName, samePath } from "../util/paths";
import { CODE_ACTION, FORMATTING, RANGE_FORMATTING, supports } from "./clients";
import { applyLspEdits, toLspPosition } from "./edits";

type Client = vim.lsp.Client;

function request(client: Client, method: string, params: object, buf: number): unknown {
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
  const params = {
    textDocument: { uri: vim.uri_from_bufnr(ctx.buf) },
    options: { tabSize: ctx.shiftwidth, insertSpaces: ctx.expandtab, ...options.formatting_options },
    range: ctx.range === undefined ? undefined : toLspRange(ctx.range, lines, client),
  };
  const edits = request(client, ctx.range === undefined ? FORMATTING : RANGE_FORMATTING, params, ctx.buf);
  return applyLspEdits(
    lines,
    (edits ?? []) as vim.lsp.TextEdit[],
    client.offset_encoding,
    bufferOptions(ctx.buf).endofline,
  );
}

function editsFor(buf: number, edit: vim.lsp.WorkspaceEdit): vim.lsp.TextEdit[][] {
  const changes = edit.documentChanges?.map(({ textDocument, edits }) => ({ uri: textDocument?.uri, edits })) ?? [];
  if (edit.documentChanges === undefined)
    for (const [uri, edits] of pairs(edit.changes ?? {})) changes.push({ uri, edits });
  return changes.map(({ uri, edits }) => {
    if (uri === undefined || !samePath(pathOfName(uri), vim.api.nvim_buf_get_name(buf))) {
      throw "the action also changes other files; run it with vim.lsp.buf.code_action()";
    }
    return edits ?? [];
  });
}

/** A command makes its changes by asking the editor, so those requests are collected while it runs. */
function editsOfCommand(client: Client, command: vim.lsp.Command, buf: number): vim.lsp.WorkspaceEdit[] {
  const collected: vim.lsp.WorkspaceEdit[] = [];
  const usual = client.handlers["workspace/applyEdit"];
  const collect = (_failure: unknown, { edit }: { edit: vim.lsp.WorkspaceEdit }) => {
    collected.push(edit);
    return { applied: true };
  };
  client.handlers["workspace/applyEdit"] = collect;
  defer(() => {
    if (client.handlers["workspace/applyEdit"] === collect) client.handlers["workspace/applyEdit"] = usual;
  });
  request(client, "workspace/executeCommand", { command: command.command, arguments: command.arguments }, buf);
  return collected;
}

/** The buffer's lines after the server's first action of a kind, such as `source.organizeImports`. */
export function applySourceAction(client: Client, kind: string, { buf }: Context, lines: string[]): string[] {
  const whole: Range = { start: [1, 0], end: [lines.length, (lines[lines.length - 1] ?? "").length] };
  const params = {
    textDocument: { uri: vim.uri_from_bufnr(buf) },
    range: toLspRange(whole, lines, client),
    context: { only: [kind], diagnostics: [], triggerKind: 1 },
  };
  const offered = (request(client, CODE_ACTION, params, buf) ?? []) as vim.lsp.CodeAction[];
  let action = offered.find(
    (candidate) => candidate.disabled === undefined && vim.startswith(`${candidate.kind ?? ""}.`, `${kind}.`),
  );
  if (action === undefined) return lines;
  if (action.edit === undefined && action.command === undefined) {
    action = (request(client, "codeAction/resolve", action, buf) ?? action) as vim.lsp.CodeAction;
  }
  const { edit, command } = action;
  const workspaceEdits =
    edit !== undefined ? [edit] : typeof command === "object" ? editsOfCommand(client, command, buf) : [];
  let result = lines;
  for (const edits of workspaceEdits.flatMap((each) => editsFor(buf, each))) {
    result = applyLspEdits(result, edits, client.offset_encoding, bufferOptions(buf).endofline);
  }
  return result;
}
