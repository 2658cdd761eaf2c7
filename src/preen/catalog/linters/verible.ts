import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks the syntax and style of SystemVerilog and Verilog.",
    url: "https://github.com/chipsalliance/verible",
    filetypes: ["systemverilog", "verilog"],
  },
  command: "verible-verilog-lint",
  args: ["--rules_config_search", "$FILENAME"],
  // Some rules compare a module's name with the file's.
  stdin: false,
  real_path: true,
  // Syntax errors go to the one stream and violations to the other.
  stream: "both",
  root_markers: [".rules.verible_lint"],
  default_config: { flag: "--rules_config=", names: [".rules.verible_lint"] },
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+):(%d+)%-?%d*: (.+) %[Style: .-%] %[([%w-]+)%]$",
      groups: ["file", "line", "column", "message", "code"],
    },
    {
      pattern: "^(.-):(%d+):(%d+)%-?%d*: (syntax (error).*)$",
      groups: ["file", "line", "column", "message", "severity"],
    },
    { pattern: "^(.-):(%d+):(%d+)%-?%d*: (.+)$", groups: ["file", "line", "column", "message"] },
  ]),
} satisfies BuiltinLinter;
