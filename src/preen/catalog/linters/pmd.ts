import type { BuiltinLinter } from "../../model/linter";
import { fromSarif } from "../../parsers/sarif";

export default {
  meta: {
    description: "Finds common flaws in Java.",
    url: "https://pmd.github.io/",
    filetypes: ["java"],
  },
  command: "pmd",
  args: ({ options }) => [
    "check",
    "--format",
    "sarif",
    "--rulesets",
    tostring(options?.rulesets),
    "--dir",
    "$FILENAME",
  ],
  options: { rulesets: "rulesets/java/quickstart.xml" },
  stdin: false,
  // 5 means that a file or a rule could not be handled.
  exit_codes: [0, 4],
  executes_code: false,
  positions: { unit: "utf16" },
  parser: fromSarif(),
} satisfies BuiltinLinter;
