import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks the syntax of Tcl commands and their arguments.",
    url: "https://nagelfar.sourceforge.net/",
    filetypes: ["tcl"],
  },
  command: "nagelfar",
  args: ["-H", "$FILENAME"],
  stdin: false,
  stream: "both",
  root_markers: [".nagelfarrc"],
  exit_codes: [0, 1, 2],
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-): (%d+): ([EWN]) (.+)$", ["file", "line", "severity", "message"]),
} satisfies BuiltinLinter;
