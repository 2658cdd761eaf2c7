import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Clojure by configurable style rules.",
    url: "https://github.com/greglook/cljstyle",
    filetypes: ["clojure", "edn"],
  },
  command: "cljstyle",
  args: ["pipe"],
  root_markers: [".cljstyle"],
  // Clojure's reader evaluates `#=` forms.
  executes_code: [{ file: ".cljstyle", pattern: "#=" }],
  changes: "content",
} satisfies BuiltinFormatter;
