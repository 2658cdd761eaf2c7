import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

const readFailures = fromFields({
  file: "Position.Start.Filename",
  line: "Position.Start.Line",
  column: "Position.Start.Column",
  end_line: "Position.End.Line",
  end_column: "Position.End.Column",
  severity: "Severity",
  code: "RuleName",
  message: "Failure",
});

export default {
  meta: {
    description: "Checks the style of Go.",
    url: "https://github.com/mgechev/revive",
    filetypes: ["go"],
  },
  command: "revive",
  args: ["-formatter", "json", "$FILENAME"],
  stdin: false,
  root_markers: ["revive.toml", "go.mod"],
  // It looks for no config in the project, so the user's own always applies.
  default_config: { flag: "-config" },
  executes_code: false,
  positions: { unit: "byte" },
  // For a clean file it prints `null`.
  parser: (output) => (vim.trim(output) === "null" ? [] : readFailures(output)),
} satisfies BuiltinLinter;
