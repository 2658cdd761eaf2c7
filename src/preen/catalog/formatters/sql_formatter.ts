import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats SQL of many dialects.",
    url: "https://github.com/sql-formatter-org/sql-formatter",
    install: "npm install -g sql-formatter",
    filetypes: ["sql"],
  },
  command: "sql-formatter",
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".sql-formatter.json"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
