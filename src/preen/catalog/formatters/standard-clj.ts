import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Clojure in Standard Clojure Style.",
    url: "https://github.com/oakmac/standard-clojure-style-js",
    install: "npm install -g @chrisoakman/standard-clojure-style",
    filetypes: ["clojure", "edn"],
  },
  command: "standard-clj",
  args: ["fix", "-"],
  local_dirs: NODE_BIN,
  root_markers: [".standard-clj.edn", ".standard-clj.json"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
