import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { remarkProgram } from "../shared/remark";

export default {
  meta: {
    description: "Checks Markdown with the project's remark-lint rules.",
    url: "https://github.com/remarkjs/remark-lint",
    install: "npm install -g remark-cli",
    filetypes: ["markdown"],
  },
  ...remarkProgram,
  args: ["--no-color", "--no-stdout", "--quiet", "--file-path", "$FILENAME"],
  stream: "stderr",
  source: "remark-lint",
  positions: { unit: "utf16" },
  parser: fromPatterns([
    {
      pattern: "^ *(%d+):(%d+)%-?(%d*):?(%d*) +(%l+) +(.-) +(%S+) +%S+$",
      groups: ["line", "column", "end_line", "end_column", "severity", "message", "code"],
    },
    { pattern: "^ +(warning) +(.-) +(%S+) +%S+$", groups: ["severity", "message", "code"] },
  ]),
} satisfies BuiltinLinter;
