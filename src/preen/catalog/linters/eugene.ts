import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";

interface Statement {
  line_number: number;
  triggered_rules: { id: string; name: string; help: string; url: string }[];
}

function findingsOf({ line_number: line, triggered_rules: rules }: Statement): Finding[] {
  return collect(rules, ({ id, name, help, url }) => ({ line, code: id, url, message: `${name}\n${help}` }));
}

export default {
  meta: {
    description: "Finds PostgreSQL migrations that would lock tables.",
    url: "https://github.com/kaaveland/eugene",
    install: "cargo install --locked eugene",
    filetypes: ["sql"],
  },
  command: "eugene",
  args: ["lint", "--format=json", "$FILENAME"],
  stdin: false,
  executes_code: false,
  positions: {},
  severities: { E: Severity.Error },
  parser: fromJson((report: { statements: Statement[] }) =>
    report.statements.flatMap((statement) => findingsOf(statement)),
  ),
} satisfies BuiltinLinter;
