// null-ls's inner modules, as far as statuslines and other plugins use them.
import { bufferNumber } from "../../buffer/snapshot";
import { namespaceOf } from "../../lint/publish";
import { isOwnServer } from "../../lsp/clients";
import { Level, log, logPath } from "../../report/log";
import { settings } from "../../config/state";
import { Severity } from "../../model/finding";
import { updateBuffer } from "../../server/attach";
import { config } from "./config";
import { DEFAULT_TIMEOUT_MS } from "./program";
import { labelOf, matching } from "./registry";
import { usualRoot } from "./root";
import { get_available as available } from "./sources";

type Module = Record<string, (...given: never[]) => unknown>;

/** The current buffer's, since each root has its own. */
function client(): vim.lsp.Client | undefined {
  const clients = [...vim.lsp.get_clients({ bufnr: 0, name: "null-ls" }), ...vim.lsp.get_clients({ name: "null-ls" })];
  return clients.find((each) => isOwnServer(each));
}

function attach(bufnr?: number): void {
  updateBuffer(bufferNumber(bufnr));
}

const writer = (level: Level) => (_self: unknown, message: unknown) => {
  log(level, typeof message === "string" ? message : vim.inspect(message));
};

export const INTERNALS: Record<string, Module | undefined> = {
  client: { get_client: client, get_id: () => client()?.id, try_add: attach, retry_add: attach },
  config: {
    get: () => ({
      debounce: settings.lint_debounce_ms,
      debug: false,
      default_timeout: DEFAULT_TIMEOUT_MS,
      diagnostics_format: "#{m}",
      fallback_severity: Severity.Error,
      root_dir: usualRoot,
      ...config,
    }),
  },
  diagnostics: {
    get_namespace: (id: number) => {
      const [source] = matching({ id });
      return source === undefined ? undefined : namespaceOf(`null-ls:${labelOf(source._given)}`);
    },
  },
  generators: {
    get_available: (filetype: string, method: string) => available(filetype, method).map(({ generator }) => generator),
    can_run: (filetype: string, method: string) => available(filetype, method).length > 0,
  },
  info: {
    show_window: () => {
      vim.cmd("Preen info");
    },
  },
  logger: {
    trace: writer(Level.Trace),
    debug: writer(Level.Debug),
    info: writer(Level.Info),
    warn: writer(Level.Warn),
    error: writer(Level.Error),
    get_path: logPath,
  },
};
