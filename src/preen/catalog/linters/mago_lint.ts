import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/mago_lint";
import { bracketedCodeParser } from "../shared/bracketed-code";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks PHP with Mago's rules for style and good practice.",
    url: "https://mago.carthage.software/",
    install: "cargo install --locked mago",
    filetypes: ["php"],
  },
  ...sameProgramAs(formatter),
  args: ["--colors=never", "lint", "--reporting-format=short", "$FILENAME"],
  stdin: false,
  flags: formatter.flags,
  positions: { unit: "codepoint" },
  parser: bracketedCodeParser,
} satisfies BuiltinLinter;
