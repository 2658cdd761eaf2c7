import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks R's syntax and style.",
    url: "https://lintr.r-lib.org/",
    filetypes: ["r", "rmd", "quarto"],
  },
  command: "Rscript",
  args: ["-e", "lintr::lint(commandArgs(TRUE)[1])", "$FILENAME"],
  stdin: false,
  root_markers: [".lintr", ".lintr.R", "DESCRIPTION"],
  // Its config is R, and R runs the project's `.Rprofile`.
  executes_code: true,
  exit_codes: [0, 31],
  positions: { unit: "codepoint" },
  rule_url: "https://lintr.r-lib.org/reference/%s.html",
  parser: fromPattern("^(.-):(%d+):(%d+): (%l+): %[([%w_]+)%] (.+)$", [
    "file",
    "line",
    "column",
    "severity",
    "code",
    "message",
  ]),
} satisfies BuiltinLinter;
