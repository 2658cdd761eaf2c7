import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nim with the compiler's own formatter.",
    url: "https://github.com/nim-lang/Nim",
    filetypes: ["nim"],
  },
  command: "nimpretty",
  args: ["$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
