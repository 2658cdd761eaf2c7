import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks a Gleam project for risky and unidiomatic code.",
    url: "https://github.com/pairshaped/glinter",
    filetypes: ["gleam"],
  },
  command: "gleam",
  args: ["run", "-m", "glinter", "--", "--format", "json"],
  stdin: false,
  root_markers: ["gleam.toml"],
  executes_code: true,
  error_lines: ["^Error: Failed to parse "],
  positions: {},
  parser: fromFields({
    items: "results",
    file: "file",
    line: "line",
    severity: "severity",
    code: "rule",
    message: "message",
  }),
} satisfies BuiltinLinter;
