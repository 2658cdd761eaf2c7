import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks OpenAPI descriptions against a ruleset.",
    url: "https://github.com/daveshanley/vacuum",
    filetypes: ["yaml", "json"],
  },
  command: "vacuum",
  args: ["report", "--no-pretty", "--no-style", "--stdin", "--stdout", "--base", "$DIRNAME"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: ["vacuum.conf.*"] },
  // A config can name functions and plugins.
  executes_code: ["vacuum.conf", "vacuum.conf.*"],
  positions: { unit: "codepoint" },
  // A range ends where its last YAML node starts, so the end is left out.
  parser: fromFields({
    items: "resultSet.results",
    line: "range.start.line",
    column: "range.start.character",
    severity: "ruleSeverity",
    code: "ruleId",
    message: "message",
  }),
} satisfies BuiltinLinter;
