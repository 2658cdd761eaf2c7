import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { decodeJson } from "../../util/json";

const CONFIG_NAMES = [".prettyphp", "prettyphp.json"];

/** `exclude` is one regular expression between PHP's delimiters. */
function excludedPaths(config: string): string[] {
  const settings = decodeJson(config);
  const { exclude } = (typeof settings === "object" ? settings : {}) as { exclude?: unknown };
  const [, regex] = string.match(typeof exclude === "string" ? exclude : "", "^(%p)(.+)%1$");
  return regex === undefined ? [] : [regex];
}

export default {
  meta: {
    description: "Formats PHP with few options.",
    url: "https://github.com/lkrms/pretty-php",
    filetypes: ["php"],
  },
  command: "pretty-php",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: CONFIG_NAMES,
  ignore_lists: [{ files: CONFIG_NAMES, read: excludedPaths, syntax: "regex-rooted" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
