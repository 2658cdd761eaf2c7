import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats KCL.",
    url: "https://www.kcl-lang.io/docs/tools/cli/kcl/fmt",
    filetypes: ["kcl"],
  },
  command: "kcl",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
