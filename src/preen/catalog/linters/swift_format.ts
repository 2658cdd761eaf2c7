import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { sameProgramAs } from "../shared/same-program";
import formatter from "../formatters/swift_format";

export default {
  meta: {
    description: "Reports where Swift breaks swift-format's rules.",
    url: "https://github.com/swiftlang/swift-format",
    filetypes: ["swift"],
  },
  ...sameProgramAs(formatter),
  args: ["lint", "--no-color-diagnostics", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  stream: "stderr",
  default_config: { ...formatter.default_config, position: 1 },
  positions: {},
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+):(%d+): (%l+): %[(%w+)%] (.+)$",
      groups: ["file", "line", "column", "severity", "code", "message"],
    },
    { pattern: "^(.-):(%d+):(%d+): (%l+): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
