import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import formatter from "../formatters/yq";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Reports syntax errors in YAML.",
    url: "https://github.com/mikefarah/yq",
    filetypes: ["yaml"],
  },
  ...sameProgramAs(formatter),
  args: [],
  stream: "stderr",
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  parser: fromPatterns([
    // Of two places, the second is where reading failed.
    { pattern: "^Error: .*[ -]L(%d+)%.C(%d+): (.+)$", groups: ["line", "column", "message"] },
    { pattern: "^Error: .- line (%d+): (.+)$", groups: ["line", "message"] },
  ]),
} satisfies BuiltinLinter;
