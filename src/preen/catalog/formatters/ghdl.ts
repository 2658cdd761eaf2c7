import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents VHDL.",
    url: "https://ghdl.github.io/ghdl/",
    filetypes: ["vhdl"],
  },
  command: "ghdl",
  args: ["fmt", "--std=08", "$FILENAME"],
  stdin: false,
  // It takes only a file, and prints the result.
  read_output: (stdout) => stdout,
  // It fails on units that the work library in its working directory lacks.
  root_markers: ["work-obj08.cf"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
