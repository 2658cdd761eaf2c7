import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds invalid and unclosed HTML markup.",
    url: "https://www.html-tidy.org/",
    filetypes: ["html", "xhtml"],
  },
  command: "tidy",
  args: ["-quiet", "-errors", "-language", "en", "--gnu-emacs", "yes"],
  stream: "stderr",
  exit_codes: [0, 1, 2],
  executes_code: false,
  positions: { unit: "tab-expanded" },
  parser: fromPatterns([
    { pattern: "^line (%d+) column (%d+) %- (%a+): (.+)$", groups: ["line", "column", "severity", "message"] },
    // `--gnu-emacs` takes effect only when the text comes from a file.
    { pattern: "^(.-):(%d+):(%d+): (%a+): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
