import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Clojure.",
    url: "https://github.com/candid82/joker",
    filetypes: ["clojure", "edn"],
  },
  command: "joker",
  args: ["--format", "--write", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
