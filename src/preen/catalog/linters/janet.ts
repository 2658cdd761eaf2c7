import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks Janet by compiling it.",
    url: "https://janet-lang.org/",
    filetypes: ["janet"],
  },
  command: "janet",
  args: ["-k"],
  stream: "stderr",
  root_markers: ["project.janet"],
  // Compiling runs macros and imports.
  executes_code: true,
  positions: {},
  parser: fromPatterns([
    {
      pattern: "^error: (.-):(%d+):(%d+): %a+ (error): (.+)$",
      groups: ["file", "line", "column", "severity", "message"],
      refine: namedBy("^unknown symbol (%S+)$"),
    },
    { pattern: "^(.-):(%d+):(%d+): %a+ (%a+)[^:]*: (.+)$", groups: ["file", "line", "column", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
