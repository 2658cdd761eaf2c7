import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";
import { withinRepository } from "../shared/own-folder";

export default {
  meta: {
    description: "Finds errors and suspicious constructs in Verilog and SystemVerilog.",
    url: "https://verilator.org/",
    filetypes: ["verilog", "systemverilog"],
  },
  command: "verilator",
  args: ["-sv", "-Wall", "--bbox-sys", "--bbox-unsup", "--lint-only", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  cwd: withinRepository,
  executes_code: false,
  positions: { unit: "byte" },
  rule_url: "https://verilator.org/warn/%s",
  parser: fromPattern(
    "^%%(%a+)%-?([%w_]*): (.-):(%d+):(%d+): (.+)$",
    ["severity", "code", "file", "line", "column", "message"],
    // Its columns leave out comments, so the name is the better guide.
    namedBy(": '([%w_$]+)'$"),
  ),
} satisfies BuiltinLinter;
