import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/npm-groovy-lint";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Groovy, Gradle files and Jenkinsfiles with CodeNarc.",
    url: "https://github.com/nvuillam/npm-groovy-lint",
    install: "npm install -g npm-groovy-lint",
    filetypes: ["groovy"],
  },
  ...sameProgramAs(formatter),
  args: ["-o", "json", "-"],
  positions: { unit: "utf16", base: 0 },
  parser: fromFields({
    items: "files.*.errors",
    line: "line",
    column: "range.start.character",
    end_line: "range.end.line",
    end_column: "range.end.character",
    severity: "severity",
    code: "rule",
    message: "msg",
  }),
} satisfies BuiltinLinter;
