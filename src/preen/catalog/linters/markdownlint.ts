import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/markdownlint";
import { markdownlintFamily } from "../shared/markdownlint";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks the style of Markdown.",
    url: "https://github.com/igorshubovych/markdownlint-cli",
    filetypes: ["markdown"],
  },
  ...sameProgramAs(formatter),
  ...markdownlintFamily,
  args: ["--stdin", "--json"],
  fix: formatter,
} satisfies BuiltinLinter;
