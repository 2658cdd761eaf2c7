import type { BuiltinFormatter } from "../../model/formatter";

const CONFIG_NAMES = [".cljstyle", ".cljstyle.clj", ".cljstyle.edn"];

export default {
  meta: {
    description: "Formats Clojure by configurable style rules.",
    url: "https://github.com/greglook/cljstyle",
    filetypes: ["clojure", "edn"],
  },
  command: "cljstyle",
  args: ["pipe"],
  root_markers: CONFIG_NAMES,
  // Clojure's reader evaluates `#=` forms.
  executes_code: CONFIG_NAMES.map((file) => ({ file, pattern: "#=" })),
  changes: "content",
} satisfies BuiltinFormatter;
