import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats SystemVerilog and Verilog.",
    url: "https://github.com/chipsalliance/verible",
    filetypes: ["systemverilog", "verilog"],
  },
  command: "verible-verilog-format",
  args: ["--stdin_name", "$FILENAME", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
