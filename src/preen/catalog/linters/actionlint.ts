import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks GitHub Actions workflows.",
    url: "https://github.com/rhysd/actionlint",
    filetypes: ["yaml"],
  },
  command: "actionlint",
  args: ["-format", "{{json .}}", "-stdin-filename", "$FILENAME", "-"],
  root_markers: [".github"],
  default_config: { flag: "-config-file", names: [".github/actionlint.yaml", ".github/actionlint.yml"] },
  executes_code: false,
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  // Its `end_column` is only the width of a drawn underline, which runs to the next space.
  parser: fromFields({ line: "line", column: "column", code: "kind", message: "message" }),
} satisfies BuiltinLinter;
