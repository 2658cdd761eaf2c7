import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Clojure and EDN.",
    url: "https://github.com/kkinnear/zprint",
    filetypes: ["clojure", "edn"],
  },
  command: "zprint",
  root_markers: [".zprintrc", ".zprint.edn"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
