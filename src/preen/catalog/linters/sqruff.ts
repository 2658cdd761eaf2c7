import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/sqruff";
import { ifSupported } from "../shared/if-supported";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks the style of SQL, with native versions of SQLFluff rules.",
    url: "https://github.com/quarylabs/sqruff",
    install: "pipx install sqruff",
    filetypes: ["sql"],
  },
  ...sameProgramAs(formatter),
  args: (_self, ctx) => [
    "lint",
    "--format=json",
    ...ifSupported(ctx, ["--help"], "--stdin-filename", "$FILENAME"),
    "-",
  ],
  positions: { unit: "codepoint" },
  // The end of each range only repeats its start.
  parser: fromFields({
    items: "*",
    line: "range.start.line",
    column: "range.start.character",
    severity: "severity",
    code: "code",
    message: "message",
  }),
} satisfies BuiltinLinter;
