import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Markdown in one fixed style.",
    url: "https://github.com/shurcooL/markdownfmt",
    filetypes: ["markdown"],
  },
  command: "markdownfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
