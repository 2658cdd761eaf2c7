import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/tlint";
import { sameProgramAs } from "../shared/same-program";
import { Severity, type Finding } from "../../model/finding";

const readReport = fromFields({ items: "errors", line: "line", code: "source", message: "message" });

/** It reports a syntax error as text, whatever the format. */
function syntaxError(output: string): Finding[] | undefined {
  const [message, line] = string.match(output, "\n! ([^\r\n]+)%s+(%d+) : `");
  return message === undefined ? undefined : [{ line: tonumber(line), message, severity: Severity.Error }];
}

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
  parser: (output) => syntaxError(output) ?? readReport(output),
} satisfies BuiltinLinter;
