import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Adds a table of contents to Markdown and keeps it current.",
    url: "https://github.com/thlorenz/doctoc",
    install: "npm install -g doctoc",
    filetypes: ["markdown"],
  },
  command: "doctoc",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
