import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { stringsAt } from "../shared/ignore-lists";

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
  ignore_lists: [
    { files: [".standard-clj.json"], keys: ["ignore"], syntax: "glob" },
    { files: [".standard-clj.edn"], read: stringsAt([":ignore%s*(%b[])"]), syntax: "glob" },
  ],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
