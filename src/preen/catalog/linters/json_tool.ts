import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks JSON's syntax with Python's standard library.",
    url: "https://docs.python.org/3/library/json.html#module-json.tool",
    filetypes: ["json"],
  },
  command: "python3",
  // Without `-I`, a json.py in the working directory would run in place of the library.
  args: ["-I", "-m", "json.tool"],
  stream: "stderr",
  source: "json.tool",
  executes_code: false,
  positions: { unit: "codepoint", bom: "counted" },
  severity: Severity.Error,
  parser: fromPattern("^(.+): line (%d+) column (%d+) ", ["message", "line", "column"]),
} satisfies BuiltinLinter;
