import type { BuiltinFormatter } from "../../model/formatter";
import { naming } from "../shared/code-signs";

export default {
  meta: {
    description: "Fixes indentation and whitespace in Clojure.",
    url: "https://github.com/weavejester/cljfmt",
    filetypes: ["clojure", "edn"],
  },
  command: "cljfmt",
  args: ["fix", "-"],
  root_markers: [".cljfmt.edn", ".cljfmt.clj", "cljfmt.edn", "cljfmt.clj"],
  // Clojure's reader can evaluate forms, also in a file that an EDN config names.
  executes_code: [".cljfmt.clj", "cljfmt.clj", ...naming([".cljfmt.edn", "cljfmt.edn"], "extra%-configs")],
  changes: "layout",
  auto: { commands: ["cljfmt"], configs: [".cljfmt.edn", "cljfmt.edn"] },
} satisfies BuiltinFormatter;
