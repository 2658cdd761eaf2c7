import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks Inko with its compiler.",
    url: "https://inko-lang.org/",
    filetypes: ["inko"],
  },
  command: "inko",
  args: ["check", "--format=json", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  root_markers: ["inko.pkg"],
  executes_code: false,
  positions: { unit: "grapheme", end_inclusive: true },
  parser: fromFields({
    file: "file",
    line: "lines.1",
    end_line: "lines.2",
    column: "columns.1",
    end_column: "columns.2",
    severity: "level",
    code: "id",
    message: "message",
  }),
} satisfies BuiltinLinter;
