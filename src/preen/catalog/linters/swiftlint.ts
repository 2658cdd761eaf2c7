import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { sameProgramAs } from "../shared/same-program";
import formatter from "../formatters/swiftlint";

export default {
  meta: {
    description: "Checks Swift for style and convention.",
    url: "https://github.com/realm/SwiftLint",
    filetypes: ["swift"],
  },
  ...sameProgramAs(formatter),
  args: ["lint", "--use-stdin", "--reporter", "xcode"],
  exit_codes: [0, 2],
  positions: { unit: "utf16" },
  rule_url: "https://realm.github.io/SwiftLint/%s.html",
  parser: fromPattern("^(.-):(%d+):?(%d*): (%l+): (.+) %(([%w_]+)%)$", [
    "file",
    "line",
    "column",
    "severity",
    "message",
    "code",
  ]),
  auto: { commands: ["swiftlint lint", "swiftlint"], configs: [".swiftlint.yml"] },
} satisfies BuiltinLinter;
