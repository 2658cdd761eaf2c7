import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/eslint";
import { ESLINT_FILETYPES, ESLINT_SUPPRESSION, eslintParser, eslintProject } from "../shared/eslint";

export default {
  meta: {
    description: "Checks JavaScript and TypeScript against a project's rules.",
    url: "https://eslint.org/",
    filetypes: ESLINT_FILETYPES,
  },
  ...eslintProject,
  command: "eslint",
  args: ["--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  positions: { unit: "utf16" },
  suppress: ESLINT_SUPPRESSION,
  parser: eslintParser,
  fix: formatter,
} satisfies BuiltinLinter;
