import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/eslint";
import { ESLINT_FILETYPES, ESLINT_SUPPRESSION, eslintParser, eslintProject } from "../shared/eslint";

export default {
  meta: {
    description: "Checks JavaScript and TypeScript against a project's rules.",
    url: "https://eslint.org/",
    install: "npm install -g eslint",
    filetypes: ESLINT_FILETYPES,
  },
  ...eslintProject,
  command: "eslint",
  args: ["--format", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  positions: { unit: "utf16", line_breaks: ["\r", "\u2028", "\u2029"], bom: "skipped" },
  suppress: ESLINT_SUPPRESSION,
  parser: eslintParser,
  fix: formatter,
  paths: { instead_of: ["--stdin", "--stdin-filename", "$FILENAME"] },
  auto: {
    job: "lint",
    commands: ["eslint", "next lint"],
    configs: ["eslint.config.*", ".eslintrc", ".eslintrc.*", { file: "package.json", key: "eslintConfig" }],
    packages: ["npm:eslint"],
    needs: [
      { file: "eslint.config.*", pattern: "svelte", filetypes: ["svelte"] },
      { file: ".eslintrc.*", pattern: "svelte", filetypes: ["svelte"] },
      { file: "eslint.config.*", pattern: "astro", filetypes: ["astro"] },
      { file: ".eslintrc.*", pattern: "astro", filetypes: ["astro"] },
    ],
    flags: { files: ["-c", "--config"], excludes: ["--ignore-pattern"], ignore_files: ["--ignore-path"] },
  },
} satisfies BuiltinLinter;
