import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks Dart for type errors and the project's lints.",
    url: "https://dart.dev/tools/dart-analyze",
    filetypes: ["dart"],
  },
  command: "dart",
  args: ["analyze", "--format=json", "$FILENAME"],
  stdin: false,
  source: "dart",
  root_markers: ["pubspec.yaml"],
  exit_codes: [0, 1, 2, 3],
  ignore_lists: [{ files: ["analysis_options.yaml"], keys: ["analyzer.exclude"], syntax: "glob" }],
  // The options, or those that they include, can name plugins.
  executes_code: ["analysis_options.yaml"],
  positions: { unit: "utf16" },
  parser: fromFields({
    items: "diagnostics",
    file: "location.file",
    line: "location.range.start.line",
    column: "location.range.start.column",
    end_line: "location.range.end.line",
    end_column: "location.range.end.column",
    severity: "severity",
    code: "code",
    url: "documentation",
    message: "problemMessage",
  }),
  auto: { commands: ["dart analyze", "flutter analyze"], configs: ["analysis_options.yaml"] },
} satisfies BuiltinLinter;
