import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Indents nginx configuration.",
    url: "https://github.com/vasilevich/nginxbeautifier",
    install: "npm install -g nginxbeautifier",
    filetypes: ["nginx"],
  },
  command: "nginxbeautifier",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
