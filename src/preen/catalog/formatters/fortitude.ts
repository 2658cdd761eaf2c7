import type { BuiltinFormatter } from "../../model/formatter";
import { sameProgramAs } from "../shared/same-program";
import linter from "../linters/fortitude";

export default {
  meta: {
    description: "Applies the safe fixes of the Fortitude linter.",
    url: "https://github.com/PlasmaFAIR/fortitude",
    install: "pipx install fortitude-lint",
    filetypes: ["fortran"],
  },
  ...sameProgramAs(linter),
  args: ["check", "--fix-only", "--force-exclude", "--stdin-filename", "$FILENAME", "-"],
  // It hands back a text that it cannot parse, and exits with 0.
  error_lines: ["Syntax errors detected"],
  changes: "content",
} satisfies BuiltinFormatter;
