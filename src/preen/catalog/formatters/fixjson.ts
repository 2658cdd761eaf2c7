import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Turns JSON5 and loosely written JSON into formatted JSON.",
    url: "https://github.com/rhysd/fixjson",
    install: "npm install -g fixjson",
    filetypes: ["json"],
  },
  command: "fixjson",
  local_dirs: NODE_BIN,
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
