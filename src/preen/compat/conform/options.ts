// conform's options in preen's spelling. conform passes over keys that it does not know, so they are dropped here.
import {
  DEFAULT_FORMAT_FIELDS,
  FORMAT_FIELDS,
  SETUP_FIELDS,
  type FormatOptions,
  type SaveFunction,
  type Settings,
  type SetupOptions,
} from "../../config/options";
import { truthy } from "../../util/lua";
import { knownKeys, type Bag } from "../keys";

function lspFormat({ lsp_format: mode, lsp_fallback: older }: Bag): unknown {
  if (mode !== undefined) return mode === false ? "never" : mode;
  if (older === undefined) return undefined;
  if (older === "always") return "last";
  return truthy(older) ? "fallback" : "never";
}

/** A value that is no table is left for the engine to explain. */
function respell(given: unknown, fields: object): unknown {
  if (typeof given !== "object") return given;
  const options = given as Bag;
  return knownKeys({ ...options, bufnr: options.bufnr ?? options.buf, lsp_format: lspFormat(options) }, fields);
}

export function formatOptions(given: unknown): FormatOptions {
  return respell(given ?? {}, FORMAT_FIELDS) as FormatOptions;
}

export function defaultOptions(given: unknown): Settings["default_format_opts"] {
  return respell(given, DEFAULT_FORMAT_FIELDS) as Settings["default_format_opts"];
}

/** An entry of `formatters_by_ft`: names and options in one table. */
export function formatterList(given: unknown): unknown {
  return typeof given === "object"
    ? vim.list_extend(respell(given, DEFAULT_FORMAT_FIELDS) as unknown[], given as unknown[])
    : given;
}

function saveSetting(given: unknown): Settings["format_on_save"] {
  if (typeof given !== "function") return respell(given, FORMAT_FIELDS) as FormatOptions | boolean;
  const decide = given as SaveFunction;
  return (bufnr) => {
    const [options, done] = decide(bufnr);
    return $multi(respell(options, FORMAT_FIELDS) as FormatOptions | undefined, done);
  };
}

export function setupOptions(given: Bag): SetupOptions {
  return {
    ...(knownKeys(given, SETUP_FIELDS) as SetupOptions),
    default_format_opts: defaultOptions(given.default_format_opts),
    format_on_save: saveSetting(given.format_on_save),
    format_after_save: saveSetting(given.format_after_save),
  };
}
