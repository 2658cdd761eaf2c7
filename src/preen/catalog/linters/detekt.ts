import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds code smells in Kotlin.",
    url: "https://detekt.dev/",
    filetypes: ["kotlin"],
  },
  command: "detekt",
  args: ["--input", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config" },
  executes_code: false,
  exit_codes: [0, 2],
  positions: { unit: "utf16" },
  parser: fromPatterns([
    // From version 2.
    {
      pattern: "^([ewi]): (.-):(%d+):(%d+) (.+) %[(%S+)%]$",
      groups: ["severity", "file", "line", "column", "message", "code"],
    },
    { pattern: "^(.-):(%d+):(%d+): (.+) %[(%S+)%]$", groups: ["file", "line", "column", "message", "code"] },
  ]),
  auto: { commands: ["detekt"], configs: ["detekt.yml", "config/detekt/detekt.yml"] },
} satisfies BuiltinLinter;
