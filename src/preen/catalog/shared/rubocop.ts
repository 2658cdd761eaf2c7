import type { Linter } from "../../model/linter";
import type { MutedSetting } from "../../model/tool";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";

/** Options in the file `.rubocop` come before those of the command line, which cannot take them back. */
export function mutedOptions(...patterns: string[]): MutedSetting[] {
  return patterns.map((option) => ({
    file: ".rubocop",
    pattern: `%f[^%s%z]${option}%f[%s%z]`,
    replacement: "",
    // Each mirror would get a server of its own.
    without_args: ["--server"],
  }));
}

export const REPORT_OPTIONS = ["%-%-out[%s=]+%S+", "%-o%s*%S+", "%-%-format[%s=]+%S+", "%-f%s*%S+"];
export const FIX_OPTIONS = ["%-%-auto%-?correct%S*", "%-%-fix%-layout", "%-[aAx]"];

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
