import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Ziggy schemas.",
    url: "https://github.com/kristoff-it/ziggy",
    filetypes: ["ziggy_schema"],
  },
  command: "ziggy",
  args: ["fmt", "--stdin-schema"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
