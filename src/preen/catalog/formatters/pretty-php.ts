import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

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
  root_markers: [".prettyphp", "prettyphp.json"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
