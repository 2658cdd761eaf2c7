import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/panache";
import { bracketedCodeParser } from "../shared/bracketed-code";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks the structure of Pandoc, Quarto and R Markdown documents.",
    url: "https://github.com/jolars/panache",
    install: "pipx install panache-cli",
    filetypes: ["markdown", "pandoc", "quarto", "rmd"],
  },
  ...sameProgramAs(formatter),
  args: ["lint", "--message-format", "short", "--no-color", "--stdin-filename", "$FILENAME"],
  positions: { unit: "codepoint", bom: "counted" },
  parser: bracketedCodeParser,
} satisfies BuiltinLinter;
