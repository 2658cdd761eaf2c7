import type { DefaultFormatOptions } from "../config/options";
import { servedFormatters } from "../tool/select";
import { loadedModules } from "../util/load";
import { truthy } from "../util/lua";
import type { LspStep } from "../model/formatter";

export const FORMATTING = "textDocument/formatting";
export const RANGE_FORMATTING = "textDocument/rangeFormatting";
export const CODE_ACTION = "textDocument/codeAction";

/** preen's own in-process server is never sent a request to format: it would call us back. */
export function isOwnServer(client: vim.lsp.Client): boolean {
  return client.config.preen_offers !== undefined;
}

export function supports(client: vim.lsp.Client, method: string, buf: number): boolean {
  return vim.lsp.get_clients({ bufnr: buf, id: client.id, method }).length > 0;
}

/** The attached servers that can do a step, oldest first. */
export function clientsFor(
  step: LspStep,
  buf: number,
  options: DefaultFormatOptions,
  ranged: boolean,
): vim.lsp.Client[] {
  // Without this, every format would load vim.lsp.
  if (loadedModules["vim.lsp"] === undefined) return [];
  const methods = step.action !== undefined ? [CODE_ACTION] : ranged ? [RANGE_FORMATTING, FORMATTING] : [FORMATTING];
  const ownServes = step.action === undefined && servedFormatters(buf).length > 0;
  const clients = vim.lsp
    .get_clients({ bufnr: buf, id: options.id, name: step.name ?? options.name })
    .filter((client) => (ownServes || !isOwnServer(client)) && methods.some((method) => supports(client, method, buf)))
    .filter((client) => options.filter === undefined || truthy(options.filter(client)));
  table.sort(clients, (a, b) => a.id < b.id);
  return clients;
}
