import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies Tighten's conventions to Laravel code.",
    url: "https://github.com/tighten/tlint",
    filetypes: ["php", "blade"],
  },
  command: "tlint",
  args: ["format", "$FILENAME"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: ["tlint.json", "composer.json"],
  ignore_lists: [{ files: ["tlint.json"], keys: ["excluded"], syntax: "glob" }],
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
