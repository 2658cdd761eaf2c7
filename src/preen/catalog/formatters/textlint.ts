import type { BuiltinFormatter } from "../../model/formatter";
import { fixedByEslint } from "../shared/eslint-fixes";
import { textlintProgram } from "../shared/textlint";

export default {
  meta: {
    description: "Applies the fixes of a project's textlint rules.",
    url: "https://textlint.org/",
    install: "npm install -g textlint",
    filetypes: ["markdown", "text"],
  },
  ...textlintProgram,
  args: ["--fix", "--dry-run", "--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  // 1 means that problems remain.
  exit_codes: [0, 1],
  read_output: fixedByEslint,
  changes: "content",
} satisfies BuiltinFormatter;
