import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Reports the parse and compile errors of Rego policies.",
    url: "https://www.openpolicyagent.org/",
    install: "go install github.com/open-policy-agent/opa@latest",
    filetypes: ["rego"],
  },
  command: "opa",
  args: ["check", "--strict", "--format", "json", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  parser: fromFields({
    items: "errors",
    file: "location.file",
    line: "location.row",
    column: "location.col",
    code: "code",
    message: "message",
  }),
} satisfies BuiltinLinter;
