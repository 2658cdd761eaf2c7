import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Typst.",
    url: "https://github.com/typstyle-rs/typstyle",
    filetypes: ["typst"],
  },
  command: "typstyle",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
