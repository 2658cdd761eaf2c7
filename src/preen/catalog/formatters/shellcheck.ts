import type { BuiltinFormatter } from "../../model/formatter";
import { shellcheckProgram } from "../shared/shellcheck";
import { applyUnifiedDiff } from "../shared/unified-diff";

export default {
  meta: {
    description: "Applies the fixes that ShellCheck suggests.",
    url: "https://www.shellcheck.net/",
    filetypes: ["sh", "bash"],
  },
  ...shellcheckProgram,
  args: ["--format=diff", "-"],
  exit_codes: [0, 1],
  read_output: applyUnifiedDiff,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
