import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Standard ML.",
    url: "https://github.com/shwestrick/smlfmt",
    filetypes: ["sml"],
  },
  command: "smlfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
