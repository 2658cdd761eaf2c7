import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Ziggy data files.",
    url: "https://github.com/kristoff-it/ziggy",
    filetypes: ["ziggy"],
  },
  command: "ziggy",
  args: ["fmt", "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
