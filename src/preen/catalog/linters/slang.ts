import type { BuiltinLinter } from "../../model/linter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { gccParser } from "../shared/gcc";

const COLUMN_UNIT = "--diag-column-unit";

export default {
  meta: {
    description: "Reports the errors and warnings of the slang SystemVerilog compiler.",
    url: "https://github.com/MikePopoloski/slang",
    filetypes: ["verilog", "systemverilog"],
  },
  command: "slang",
  args: ["-Weverything", "$FILENAME"],
  // Where it has this flag, it counts screen cells by a table of its own, and before that bytes.
  added_args: (_self, ctx) => (contains(probe(ctx, ["--help"]), COLUMN_UNIT) ? [`${COLUMN_UNIT}=byte`] : []),
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: { unit: "byte" },
  parser: gccParser,
} satisfies BuiltinLinter;
