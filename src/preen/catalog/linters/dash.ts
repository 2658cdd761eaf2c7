import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks a script's syntax with the POSIX shell dash, without running it.",
    url: "http://gondor.apana.org.au/~herbert/dash/",
    filetypes: ["sh"],
  },
  command: "dash",
  args: ["-n", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  exit_codes: [0, 2],
  positions: {},
  severity: Severity.Error,
  parser: fromPattern("^.-: ([1-9]%d*): (.+)$", ["line", "message"], namedBy('"(.-)" unexpected')),
} satisfies BuiltinLinter;
