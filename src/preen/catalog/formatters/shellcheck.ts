import type { BuiltinFormatter } from "../../model/formatter";
import { shellcheckProgram, sourcesAnother } from "../shared/shellcheck";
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
  real_path: (_self, ctx) => (sourcesAnother(ctx) ? { instead_of: "-", args: ["$RELATIVE_FILEPATH"] } : undefined),
  read_output: applyUnifiedDiff,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;
