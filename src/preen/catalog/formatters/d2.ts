import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats D2 diagrams.",
    url: "https://github.com/terrastruct/d2",
    filetypes: ["d2"],
  },
  command: "d2",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
