import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";

export default {
  meta: {
    description: "Reports the errors and warnings of the slang SystemVerilog compiler.",
    url: "https://github.com/MikePopoloski/slang",
    filetypes: ["verilog", "systemverilog"],
  },
  command: "slang",
  args: ["-Weverything", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: { unit: "display" },
  parser: gccParser,
} satisfies BuiltinLinter;
