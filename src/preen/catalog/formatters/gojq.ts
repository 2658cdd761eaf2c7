import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats JSON and sorts its keys.",
    url: "https://github.com/itchyny/gojq",
    filetypes: ["json"],
  },
  command: "gojq",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
