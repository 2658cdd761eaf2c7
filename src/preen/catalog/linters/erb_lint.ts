import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks ERB templates.",
    url: "https://github.com/Shopify/erb_lint",
    filetypes: ["eruby"],
  },
  command: "bundle",
  // An excluded file leaves it with no files.
  args: ["exec", "erblint", "--format", "compact", "--allow-no-files", "$FILENAME"],
  stdin: false,
  source: "erb-lint",
  root_markers: ["Gemfile"],
  default_config: { flag: "--config", position: 2, names: [".erb_lint.yml", ".erb-lint.yml"] },
  executes_code: true,
  positions: { unit: "codepoint", base: 0 },
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):(%d+): %[(%w+)%] (.+)$", groups: ["file", "line", "column", "code", "message"] },
    { pattern: "^(.-):(%d+):(%d+): (.+)$", groups: ["file", "line", "column", "message"] },
  ]),
} satisfies BuiltinLinter;
