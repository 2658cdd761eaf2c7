import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats HTML.",
    url: "https://github.com/kristoff-it/superhtml",
    filetypes: ["html"],
  },
  command: "superhtml",
  // Its templates have elements without end tags, which are errors in HTML.
  args: (_self, { filename }) => ["fmt", filename.endsWith(".shtml") ? "--stdin-super" : "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
