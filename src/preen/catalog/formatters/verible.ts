import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats SystemVerilog and Verilog.",
    url: "https://github.com/chipsalliance/verible",
    filetypes: ["systemverilog", "verilog"],
  },
  command: "verible-verilog-format",
  // By default it succeeds on a syntax error.
  args: ["--failsafe_success=false", "--stdin_name", "$FILENAME", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
