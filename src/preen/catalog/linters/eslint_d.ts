import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/eslint_d";
import { ESLINT_FILETYPES, ESLINT_SUPPRESSION, eslintParser, eslintProject } from "../shared/eslint";

export default {
  meta: {
    description: "Runs ESLint in a daemon, so that it answers sooner.",
    url: "https://github.com/mantoni/eslint_d.js",
    install: "npm install -g eslint_d",
    filetypes: ESLINT_FILETYPES,
  },
  ...eslintProject,
  command: "eslint_d",
  args: ["--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  positions: { unit: "utf16", line_breaks: ["\r", "\u2028", "\u2029"], bom: "skipped" },
  suppress: ESLINT_SUPPRESSION,
  parser: eslintParser,
  // The daemon prints to whichever client came last.
  one_at_a_time: true,
  fix: formatter,
  paths: { instead_of: ["--stdin", "--stdin-filename", "$FILENAME"] },
  daemon: formatter.daemon,
} satisfies BuiltinLinter;
