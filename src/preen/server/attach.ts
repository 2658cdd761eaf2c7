// Neovim maps keys and sets options by a server's capabilities, so there is one server for each set of offers.
import { bufferOptions } from "../util/buffer-options";
import { offersFor, type Offers } from "./offers";

const NAME = "preen";

/** By buffer, the server that it was given. */
const attached = new LuaMap<number, { id: number; offers: Offers }>();

function detach(buf: number, id: number): void {
  attached.delete(buf);
  const [client] = vim.lsp.get_clients({ id });
  if (client === undefined) return;
  if (client.attached_buffers[buf] !== undefined) vim.lsp.buf_detach_client(buf, id);
  if (vim.tbl_isempty(client.attached_buffers)) client.rpc.terminate();
}

function attach(buf: number, offers: Offers): void {
  const key = vim.inspect(offers);
  const { openConnection } = lazy<typeof import("./connection")>();
  const id = vim.lsp.start(
    { name: NAME, ...offers.config, cmd: (dispatchers) => openConnection(offers, dispatchers), preen_offers: key },
    { bufnr: buf, reuse_client: (client) => client.config.preen_offers === key && !client.rpc.is_closing() },
  );
  if (id !== undefined) attached.set(buf, { id, offers });
}

vim.api.nvim_create_autocmd("BufUnload", {
  group: vim.api.nvim_create_augroup("preen.attached", {}),
  callback: ({ buf }) => {
    attached.delete(buf);
  },
});

/** Attaches the server to a buffer, swaps it or takes it away, by what there is to offer now. */
export function updateBuffer(buf: number): void {
  if (!vim.api.nvim_buf_is_loaded(buf)) return;
  const current = attached.get(buf);
  const offers = bufferOptions(buf).buftype === "" ? offersFor(buf, current?.offers.actions === true) : undefined;
  if (vim.deep_equal(offers, current?.offers)) return;
  if (current !== undefined) detach(buf, current.id);
  if (offers !== undefined) attach(buf, offers);
}

export function updateAllBuffers(): void {
  for (const buf of vim.api.nvim_list_bufs()) {
    if (attached.has(buf) || bufferOptions(buf).filetype !== "") updateBuffer(buf);
  }
}
