// `require("conform.errors")`, and preen's failures in conform's words, which configs test.
import { CHANGED_MEANWHILE } from "../../buffer/refusal";
import type { FormatDone } from "../../config/options";
import { Level } from "../../report/log";

export const ERROR_CODE = { VIM_SYSTEM: 3, TIMEOUT: 4, INTERRUPTED: 5, RUNTIME: 6, CONCURRENT_MODIFICATION: 7 };

export interface ConformError {
  code: number;
  message: string;
}

export function is_execution_error(code: number): boolean {
  return code === ERROR_CODE.VIM_SYSTEM || code === ERROR_CODE.RUNTIME;
}

export function level_for_code(code: number): Level {
  if (code === ERROR_CODE.CONCURRENT_MODIFICATION) return Level.Info;
  return is_execution_error(code) ? Level.Error : Level.Warn;
}

export function toError(failure: string | undefined): ConformError | undefined {
  if (failure === undefined) return undefined;
  if (vim.endswith(failure, CHANGED_MEANWHILE)) return { code: ERROR_CODE.CONCURRENT_MODIFICATION, message: failure };
  const [name, cause] = string.match(failure, "^(%S+) failed: (.*)$");
  if (name === undefined || cause === undefined) return { code: ERROR_CODE.INTERRUPTED, message: failure };
  if (vim.startswith(cause, "it timed out"))
    return { code: ERROR_CODE.TIMEOUT, message: `Formatter '${name}' timeout` };
  return { code: ERROR_CODE.RUNTIME, message: `Formatter '${name}' error: ${cause}` };
}

export function inConformsWords(callback: FormatDone | undefined): FormatDone {
  return (failure, didEdit) => callback?.(toError(failure)?.message, didEdit);
}
