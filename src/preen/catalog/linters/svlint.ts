import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks the style of SystemVerilog.",
    url: "https://github.com/dalance/svlint",
    install: "cargo install --locked svlint",
    filetypes: ["verilog", "systemverilog"],
  },
  command: "svlint",
  // `exclude_paths` is matched against the name as it is given.
  args: ["--oneline", "$RELATIVE_FILEPATH"],
  stdin: false,
  default_config: { flag: "--config", names: [".svlint.toml"] },
  executes_code: false,
  positions: { unit: "byte", bom: "skipped" },
  severities: { Fail: Severity.Warn },
  parser: fromPattern("^(%a+)\t(.-):(%d+):(%d+)\t.*\thint: (.+)$", ["severity", "file", "line", "column", "message"]),
} satisfies BuiltinLinter;
