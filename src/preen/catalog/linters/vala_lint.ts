import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks Vala against elementary's style guide.",
    url: "https://github.com/vala-lang/vala-lint",
    filetypes: ["vala"],
  },
  command: "io.elementary.vala-lint",
  args: ["--json-output", "--print-end", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config" },
  ignore_lists: [{ files: [".valalintignore"], syntax: "glob" }],
  executes_code: false,
  positions: { unit: "byte" },
  parser: fromFields({
    items: "mistakes",
    file: "filename",
    line: "line",
    column: "column",
    end_line: "endLine",
    end_column: "endColumn",
    severity: "level",
    code: "ruleId",
    message: "message",
  }),
  source: "vala-lint",
} satisfies BuiltinLinter;
