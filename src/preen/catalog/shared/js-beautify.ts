import type { Formatter } from "../../model/formatter";
import { NODE_BIN } from "./local-dirs";
import { pathForEditorconfig } from "./editorconfig-path";
import { mutingKey } from "./muted-settings";

export const JS_BEAUTIFY_URL = "https://github.com/beautifier/js-beautify";

/** What the three programs of the js-beautify package share. */
export const jsBeautifyFamily = {
  args: ["--editorconfig", "--file", "-"],
  local_dirs: NODE_BIN,
  // With standard input, both files are looked up from the working directory.
  root_markers: [".jsbeautifyrc", ".editorconfig"],
  default_config: { flag: "--config", names: [".jsbeautifyrc"] },
  real_path: pathForEditorconfig({ instead_of: "-", args: ["$FILENAME"] }),
  muted_settings: ["replace", "outfile"].flatMap((key) => mutingKey([".jsbeautifyrc"], key)),
  executes_code: false,
  side_effect_free: true,
} satisfies Formatter;
