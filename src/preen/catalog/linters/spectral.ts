import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks OpenAPI, AsyncAPI and other JSON or YAML documents against a ruleset.",
    url: "https://github.com/stoplightio/spectral",
    install: "npm install -g @stoplight/spectral-cli",
    filetypes: ["yaml", "json"],
  },
  command: "spectral",
  args: ["lint", "-f", "json", "$FILENAME"],
  stdin: false,
  stream: "both",
  local_dirs: NODE_BIN,
  default_config: { flag: "--ruleset", position: 1, names: [".spectral.*", "spectral.*"] },
  // A ruleset can bring JavaScript functions.
  executes_code: true,
  positions: { unit: "utf16", base: 0, line_base: 0 },
  severities: { 0: Severity.Error, 1: Severity.Warn, 2: Severity.Info, 3: Severity.Hint },
  parser: fromFields({
    file: "source",
    line: "range.start.line",
    column: "range.start.character",
    end_line: "range.end.line",
    end_column: "range.end.character",
    severity: "severity",
    code: "code",
    message: "message",
    url: "documentationUrl",
  }),
} satisfies BuiltinLinter;
