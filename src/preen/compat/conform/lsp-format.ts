// `require("conform.lsp_format")`.
import { bufferNumber } from "../../buffer/snapshot";
import type { FormatDone } from "../../config/options";
import { clientsFor } from "../../lsp/clients";
import type { Bag } from "../keys";
import { format as formatWith } from "./calls";
import { formatOptions } from "./options";

export function get_format_clients(given?: Bag): vim.lsp.Client[] {
  const options = formatOptions(given);
  return clientsFor({}, bufferNumber(options.bufnr), options, options.range !== undefined);
}

export function format(given?: Bag, callback?: FormatDone): void {
  formatWith({ ...formatOptions(given), formatters: [], lsp_format: "prefer" }, callback);
}
