import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";
import { ownFolder } from "../shared/own-folder";

export default {
  meta: {
    description: "Shows Icarus Verilog's errors and warnings.",
    url: "https://steveicarus.github.io/iverilog/",
    filetypes: ["verilog", "systemverilog"],
  },
  command: "iverilog",
  args: (_self, { filetype }) => [
    "-t",
    "null",
    "-Wall",
    ...(filetype === "systemverilog" ? ["-g2012"] : []),
    "-y",
    ".",
    "$FILENAME",
  ],
  stdin: false,
  temp_file: true,
  real_path: true,
  cwd: ownFolder,
  stream: "stderr",
  // It exits with the number of errors.
  exit_codes: "any",
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+): (%l+): (.+)$",
      groups: ["file", "line", "severity", "message"],
      refine: namedBy("['`]([%w_]+)'"),
    },
    { pattern: "^(.-):(%d+): ([^%s:].*)$", groups: ["file", "line", "message"] },
  ]),
} satisfies BuiltinLinter;
