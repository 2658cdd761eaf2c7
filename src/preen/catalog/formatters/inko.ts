import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Inko.",
    url: "https://inko-lang.org/",
    filetypes: ["inko"],
  },
  command: "inko",
  args: ["fmt", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
