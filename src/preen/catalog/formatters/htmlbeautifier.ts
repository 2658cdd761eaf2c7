import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents HTML with embedded Ruby.",
    url: "https://github.com/threedaymonk/htmlbeautifier",
    filetypes: ["eruby", "html"],
  },
  command: "htmlbeautifier",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
