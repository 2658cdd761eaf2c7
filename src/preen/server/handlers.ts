import { fromLspPosition } from "../lsp/edits";
import { lineRange } from "../format/range";
import type { Range } from "../text/edit";
import { contextOf } from "../tool/context";
import { codeActions, runAction } from "./actions";
import { ENCODING, formattingEdits } from "./formatting";
import type { CompletionItem, SourceRequest } from "../model/source";
import { askSources } from "./sources";

interface Params {
  textDocument: { uri: string };
  position?: vim.lsp.Position;
  range?: vim.lsp.Range;
  context?: { only?: string[] };
}

/** The buffer that a request is about. Not `vim.uri_to_bufnr`, which would create one for an unnamed buffer. */
function bufferOf(uri: string): number | undefined {
  const candidates = [vim.api.nvim_get_current_buf(), ...vim.api.nvim_list_bufs()];
  return candidates.find((buf) => vim.api.nvim_buf_is_loaded(buf) && vim.uri_from_bufnr(buf) === uri);
}

function requestOf(params: Params): SourceRequest {
  const buf = bufferOf(params.textDocument.uri);
  if (buf === undefined) throw `${params.textDocument.uri} is not open`;
  const lines = vim.api.nvim_buf_get_lines(buf, 0, -1, false);
  const locate = (position = params.position ?? { line: 0, character: 0 }): [number, number] => {
    const [row, col] = fromLspPosition(lines, position, ENCODING);
    return [row + 1, col];
  };
  const range = { start: locate(params.range?.start), end: locate(params.range?.end) };
  const { filename, filetype } = contextOf(buf);
  return { buf, filename, filetype, lines, row: range.start[0], col: range.start[1], range, params };
}

/** A server's range ends before its last position, and a formatter's on it. */
function inclusive({ start, end }: Range): Range {
  return end[1] === 0 && end[0] > start[0]
    ? { start, end: lineRange(start[0], end[0] - 1).end }
    : { start, end: [end[0], math.max(0, end[1] - 1)] };
}

function hover(params: Params): object | undefined {
  const parts = askSources("hover", requestOf(params), (answer) => {
    const text = typeof answer === "string" ? answer : table.concat(answer, "\n");
    return text === "" ? [] : [text];
  });
  return parts.length === 0 ? undefined : { contents: { kind: "markdown", value: parts.join("\n\n---\n\n") } };
}

function toCompletionItem(item: CompletionItem | string): CompletionItem {
  if (typeof item === "string") return { label: item };
  if (typeof item.label !== "string") throw "each completion item needs a label";
  return item;
}

/** By method. Each runs in a task and throws what went wrong. */
export const HANDLERS: Record<string, ((params: never) => unknown) | undefined> = {
  shutdown: () => undefined,
  "textDocument/codeAction": (params: Params) => codeActions(requestOf(params), params.context?.only),
  "textDocument/hover": hover,
  "textDocument/completion": (params: Params) => ({
    // What the sources give depends on the word so far, so the client must ask again as it grows.
    isIncomplete: true,
    items: askSources("completion", requestOf(params), (items) => items.map((item) => toCompletionItem(item))),
  }),
  "textDocument/formatting": (params: Params) => formattingEdits(requestOf(params).buf, undefined),
  "textDocument/rangeFormatting": (params: Params) => {
    const { buf, range } = requestOf(params);
    return formattingEdits(buf, inclusive(range));
  },
  "workspace/executeCommand": (params: { arguments?: number[] }) => {
    runAction(params.arguments ?? []);
  },
};
