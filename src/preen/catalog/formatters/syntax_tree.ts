import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Ruby by printing its syntax tree anew.",
    url: "https://github.com/ruby-syntax-tree/syntax_tree",
    filetypes: ["ruby"],
  },
  command: "stree",
  args: ["write", "$FILENAME"],
  stdin: false,
  root_markers: [".streerc"],
  executes_code: [{ file: ".streerc", pattern: "plugins" }],
  changes: "content",
} satisfies BuiltinFormatter;
