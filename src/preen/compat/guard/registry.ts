// Which tools a buffer has, and the autocommands that start them.
import type { Adapter } from "../../config/adapters";
import { settings } from "../../config/state";
import type { ToolKind } from "../../model/tool";
import { bufferOptions } from "../../util/buffer-options";
import { supply } from "../supply";
import { config } from "./config";
import { entriesOf } from "./lists";
import type { Entry } from "./shape";

// Statuslines look in this group to see whether a buffer is formatted on save.
const SAVES = vim.api.nvim_create_augroup("Guard", {});

const tools = () => lazy<typeof import("./tools")>();

function isAutomatic(kind: ToolKind, buf: number | undefined): boolean {
  const { fmt_on_save: formats, auto_lint: lints } = config();
  const switched = buf === undefined ? undefined : vim.b[buf]?.[`preen_guard_${kind}`];
  return (switched ?? (kind === "formatter" ? formats : lints)) === true;
}

function labelOf({ tool }: Entry): string {
  if (typeof tool === "string") return tool;
  return typeof tool === "object" && typeof tool.cmd === "string" ? vim.fs.basename(tool.cmd) : "fn";
}

const ADAPTER: Adapter = {
  tools: (kind, { filetype, buf, buffer }) =>
    entriesOf(kind, filetype).map((entry) => ({
      label: labelOf(entry),
      define: () => tools().define(kind, entry, buffer, isAutomatic(kind, buf)),
    })),
};

function watchSaves(buf: number): void {
  vim.api.nvim_clear_autocmds({ group: SAVES, buffer: buf });
  const { buftype, filetype } = bufferOptions(buf);
  if (buftype !== "" || entriesOf("formatter", filetype).length === 0 || !isAutomatic("formatter", buf)) return;
  vim.api.nvim_create_autocmd("BufWritePost", {
    group: SAVES,
    buffer: buf,
    nested: true,
    callback: ({ match }) => {
      lazy<typeof import("./format")>().formatAfterWrite(buf, match);
    },
  });
}

export function setAutomatic(kind: ToolKind, buf: number, on: boolean): void {
  (vim.b[buf] ?? {})[`preen_guard_${kind}`] = on;
  watchSaves(buf);
}

function applyInterval(): void {
  settings.lint_debounce_ms = config().lint_interval ?? settings.lint_debounce_ms;
}

/** Puts what was registered or configured into effect. */
export function activate(): void {
  const group = vim.api.nvim_create_augroup("preen.guard", {});
  // Also just before a write, by when the options may be others.
  vim.api.nvim_create_autocmd(["FileType", "BufWritePre"], {
    group,
    callback: ({ buf }) => {
      applyInterval();
      watchSaves(buf);
    },
  });
  vim.api.nvim_create_autocmd(["QuitPre", "VimLeavePre"], {
    group,
    nested: true,
    callback: () => {
      lazy<typeof import("../../save/write-back")>().finishBeforeQuit();
    },
  });
  applyInterval();
  for (const buf of vim.api.nvim_list_bufs()) if (vim.api.nvim_buf_is_loaded(buf)) watchSaves(buf);
  supply("guard", ADAPTER, false);
}
