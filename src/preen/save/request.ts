import type { FormatDone, FormatOptions } from "../config/options";
import { settings } from "../config/state";
import { reportProblem } from "../report/notices";
import { isOn } from "../tool/switches";
import { bufferOptions } from "../util/buffer-options";

export interface SaveRequest {
  options: FormatOptions;
  done?: FormatDone;
}

/** What a save setting asks for in this buffer now, if anything. */
export function saveRequest(setting: "format_on_save" | "format_after_save", buf: number): SaveRequest | undefined {
  const { buftype, modifiable } = bufferOptions(buf);
  if (buftype !== "" || !modifiable || !isOn("formatter", buf)) return undefined;
  const value = settings[setting];
  const [ok, answer] = pcall(() => {
    if (typeof value !== "function") return { options: value };
    const [options, done] = value(buf);
    return { options, done };
  });
  if (!ok) {
    reportProblem(`${setting} failed: ${answer}`);
    return undefined;
  }
  const { options, done } = answer;
  if (options === undefined || options === false) return undefined;
  return {
    options: { ...(typeof options === "object" ? options : {}), bufnr: buf, async: setting === "format_after_save" },
    done,
  };
}
