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
  // It holds options, which may be shortened, and can name plugins.
  executes_code: [".streerc"],
  changes: "content",
} satisfies BuiltinFormatter;
