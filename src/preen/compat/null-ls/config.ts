import type { Fields } from "../../config/options";
import { BOOLEAN, choice, either, FUNCTION, NUMBER, STRING, TABLE } from "../../config/shape";
import { TIMEOUT } from "./shape";

export interface Config {
  sources?: unknown;
  debounce?: number;
  debug?: boolean;
  default_timeout?: number;
  diagnostic_config?: object;
  diagnostics_format?: string;
  fallback_severity?: number;
  temp_dir?: string;
  update_in_insert?: boolean;
  on_attach?: unknown;
  on_init?: unknown;
  on_exit?: unknown;
  root_dir?: (this: void, filename: string) => string | undefined;
  root_dir_async?: (this: void, filename: string, done: (root?: string) => void) => void;
  should_attach?: (this: void, bufnr: number) => unknown;
}

/** What `setup` was given. */
export const config: Config = {};

/** About null-ls's own window, log and process, of which there are none. */
const WITHOUT_EFFECT = { border: either(STRING, TABLE), cmd: TABLE, log_level: STRING, notify_format: STRING };

const FIELDS: Fields<Config> = {
  sources: TABLE,
  debounce: NUMBER,
  debug: BOOLEAN,
  default_timeout: TIMEOUT,
  diagnostic_config: TABLE,
  diagnostics_format: STRING,
  fallback_severity: choice(1, 2, 3, 4),
  temp_dir: STRING,
  update_in_insert: BOOLEAN,
  on_attach: FUNCTION,
  on_init: FUNCTION,
  on_exit: FUNCTION,
  root_dir: FUNCTION,
  root_dir_async: FUNCTION,
  should_attach: FUNCTION,
};

export const CONFIG_FIELDS = { ...FIELDS, ...WITHOUT_EFFECT };
