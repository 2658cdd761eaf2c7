import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats HTML.",
    url: "https://github.com/kristoff-it/superhtml",
    filetypes: ["html"],
  },
  command: "superhtml",
  args: ["fmt", "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
