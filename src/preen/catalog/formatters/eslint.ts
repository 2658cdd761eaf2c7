import type { BuiltinFormatter } from "../../model/formatter";
import { ESLINT_FILETYPES, eslintProject } from "../shared/eslint";
import { fixedByEslint } from "../shared/eslint-fixes";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Applies ESLint's fixes.",
    url: "https://eslint.org/",
    install: "npm install -g eslint",
    filetypes: ESLINT_FILETYPES,
  },
  ...eslintProject,
  command: "eslint",
  args: ["--fix-dry-run", "--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  // 1 means that problems remain.
  exit_codes: [0, 1],
  changes: "content",
  read_output: fixedByEslint,
  auto: {
    order: 3,
    filetypes: [...SCRIPT_FILETYPES, "vue"],
    hints: [{ file: "eslint.config.*", pattern: "@antfu/eslint%-config" }],
  },
} satisfies BuiltinFormatter;
