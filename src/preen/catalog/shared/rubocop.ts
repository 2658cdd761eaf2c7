import type { Linter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";

interface Report {
  files?: { path: string; offenses: object[] }[];
}

/** What RuboCop shares with the tools that wrap it. */
export const rubocopFamily = {
  positions: { unit: "codepoint", end_inclusive: true, line_breaks: [] },
  severities: { refactor: Severity.Hint },
  parser: fromFields({
    items: (report) =>
      ((report as Report).files ?? []).flatMap(({ path, offenses }) => offenses.map((each) => ({ ...each, path }))),
    file: "path",
    line: "location.start_line",
    column: "location.start_column",
    end_line: "location.last_line",
    end_column: "location.last_column",
    severity: "severity",
    code: "cop_name",
    message: "message",
  }),
} satisfies Linter;
