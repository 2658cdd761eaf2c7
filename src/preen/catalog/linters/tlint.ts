import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/tlint";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Laravel code and Blade templates against Tighten's conventions.",
    url: "https://github.com/tighten/tlint",
    filetypes: ["php", "blade"],
  },
  ...sameProgramAs(formatter),
  args: ["lint", "--json", "$FILENAME"],
  stdin: false,
  positions: {},
  parser: fromFields({ items: "errors", line: "line", code: "source", message: "message" }),
} satisfies BuiltinLinter;
