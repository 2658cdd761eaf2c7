import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";
import { matches } from "../../text/lines";

const RELATIVE_IMPORT = '[%s"]%.%.?/';

export default {
  meta: {
    description: "Checks Janet by compiling it.",
    url: "https://janet-lang.org/",
    filetypes: ["janet"],
  },
  command: "janet",
  args: ["-k"],
  real_path: (_self, { lines = [] }) =>
    lines.some((line) => matches(line, RELATIVE_IMPORT)) && { instead_of: "-k", args: ["-k", "$FILENAME"] },
  stream: "stderr",
  root_markers: ["project.janet"],
  // Compiling runs macros and imports.
  executes_code: true,
  // An import that fails has no place, and does not change the exit code.
  error_lines: ["^error: "],
  positions: { bom: "counted" },
  parser: fromPatterns([
    {
      pattern: "^error: (.-):(%d+):(%d+): %a+ (error): (.+)$",
      groups: ["file", "line", "column", "severity", "message"],
      refine: namedBy("^unknown symbol (%S+)$"),
    },
    { pattern: "^(.-):(%d+):(%d+): %a+ (%a+)[^:]*: (.+)$", groups: ["file", "line", "column", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
