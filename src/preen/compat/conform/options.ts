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
export function respell(given: unknown, fields: object): unknown {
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

function saveSetting(given: unknown): Settings["format_on_save"] {
  if (given !== true && typeof given !== "object" && typeof given !== "function") return given as false;
  return (bufnr) => {
    if (lazy<typeof import("./redirect")>().savesAreRedirected()) return $multi(undefined, undefined);
    if (typeof given !== "function") return $multi(formatOptions(given === true ? {} : given), undefined);
    const [options, done] = (given as SaveFunction)(bufnr);
    const told = lazy<typeof import("./errors")>().inConformsWords(done);
    return $multi(respell(options, FORMAT_FIELDS) as FormatOptions | undefined, told);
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
