import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Grain.",
    url: "https://grain-lang.org/docs/tooling/grain_cli#grain-format",
    filetypes: ["grain"],
  },
  command: "grain",
  args: ["format", "$FILENAME"],
  stdin: false,
  // It takes only a file, and prints the result.
  read_output: (stdout) => stdout,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
