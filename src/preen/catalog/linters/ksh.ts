import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks a script with the KornShell, without running it.",
    url: "https://github.com/ksh93/ksh",
    filetypes: ["sh", "ksh"],
  },
  command: "ksh",
  args: ["-o", "noexec", "-s"],
  stream: "stderr",
  executes_code: false,
  exit_codes: [0, 3],
  positions: {},
  severity: Severity.Error,
  parser: fromPatterns([
    { pattern: ": (warning): line (%d+): (.+)$", groups: ["severity", "line", "message"] },
    {
      pattern: ": syntax error at line (%d+): (.+)$",
      groups: ["line", "message"],
      refine: namedBy("^`(.+)' unexpected"),
    },
  ]),
} satisfies BuiltinLinter;
