// Applies options and keeps the autocommands in step with them. Their handlers load on the first event.
// Neither this file nor its imports use spread syntax, which would load the compiler's runtime at start-up.
import { applyOptions } from "./config/apply";
import type { SetupOptions } from "./config/options";
import { settings } from "./config/state";

type Handler = (event: vim.api.AutocmdEvent) => void;

const EDITS = ["TextChanged", "TextChangedI", "TextChangedP", "InsertLeave"];

const onSave = () => lazy<typeof import("./save/on-save")>();
const ahead = () => lazy<typeof import("./save/ahead")>();
const attachment = () => lazy<typeof import("./server/attach")>();
const triggers = () => lazy<typeof import("./lint/triggers")>();

function listen(
  group: number,
  events: string | string[],
  handler: Handler,
  extra?: { pattern?: string; nested?: boolean },
): void {
  vim.api.nvim_create_autocmd(events, {
    pattern: extra?.pattern,
    nested: extra?.nested,
    group,
    // A handler that returned a value would be deleted.
    callback: (event) => {
      handler(event);
    },
  });
}

function watchSaves(): void {
  const group = vim.api.nvim_create_augroup("preen.format", {});
  if (settings.format_on_save !== false) {
    listen(group, "BufWritePre", ({ buf }) => {
      onSave().formatBeforeWrite(buf);
    });
  }
  if (settings.format_after_save !== false) {
    listen(
      group,
      "BufWritePost",
      ({ buf, match }) => {
        onSave().formatAfterWrite(buf, match);
      },
      { nested: true },
    );
    listen(
      group,
      ["QuitPre", "VimLeavePre"],
      () => {
        lazy<typeof import("./save/write-back")>().finishBeforeQuit();
      },
      { nested: true },
    );
  }
  ifLoaded<typeof import("./save/ahead")>()?.dropAll();
  if (settings.format_ahead && settings.format_on_save !== false) {
    listen(group, EDITS, ({ buf, event }) => {
      ahead().onEdit(buf, event);
    });
  }
}

function watchForLinting(): void {
  const group = vim.api.nvim_create_augroup("preen.lint", {});
  const handler: Handler = (event) => {
    triggers().onLintEvent(event);
  };
  listen(group, vim.list_extend(["FileType", "BufReadPost", "BufWritePost"], EDITS), handler);
  listen(group, "User", handler, { pattern: "PreenFormatPost" });
  // A plugin manager may load us after the first files are open.
  if (vim.v.vim_did_enter === 1 || vim.api.nvim_get_option_value("filetype", { buf: 0 }) !== "") {
    vim.schedule(() => {
      triggers().lintShownBuffers();
    });
  }
}

/** The language server attaches to a buffer once there is something to offer in it. */
export function watchForServer(updatesOpenBuffers = true): void {
  const group = vim.api.nvim_create_augroup("preen.server", {});
  listen(
    group,
    "User",
    ({ data }) => {
      attachment().updateBuffer((data as { buf: number }).buf);
    },
    { pattern: "PreenLintPost" },
  );
  const { server, sources } = settings;
  const offersAnywhere = !vim.tbl_isempty(sources) || (typeof server === "object" && server.formatting === true);
  if (offersAnywhere)
    listen(group, ["FileType", "BufWinEnter"], ({ buf }) => {
      attachment().updateBuffer(buf);
    });
  if (updatesOpenBuffers && (offersAnywhere || ifLoaded<typeof import("./server/attach")>() !== undefined))
    attachment().updateAllBuffers();
}

export function setup(options: SetupOptions): void {
  const problems = applyOptions(options);
  if (problems.length > 0) lazy<typeof import("./report/notices")>().reportProblems(problems);
  if (typeof options !== "object") return;
  watchSaves();
  const lints = (options.linters_by_ft ?? options.lint_on) !== undefined || options.auto === true;
  if (lints) watchForLinting();
  if (lints || (options.server ?? options.sources) !== undefined) watchForServer();
}
