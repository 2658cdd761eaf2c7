import type { BuiltinLinter } from "../../model/linter";
import { sameProgramAs } from "../shared/same-program";
import formatter from "../formatters/xo";
import { ESLINT_SUPPRESSION, eslintParser } from "../shared/eslint";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Checks JavaScript and TypeScript against XO's rules.",
    url: "https://github.com/xojs/xo",
    install: "npm install -g xo",
    filetypes: SCRIPT_FILETYPES,
  },
  ...sameProgramAs(formatter),
  args: ["--reporter", "json", "--stdin", "--stdin-filename", "$FILENAME"],
  positions: { unit: "utf16", line_breaks: ["\r", "\u2028", "\u2029"], bom: "skipped" },
  suppress: ESLINT_SUPPRESSION,
  parser: eslintParser,
  auto: {
    job: "lint",
    order: -1,
    commands: ["xo"],
    configs: ["xo.config.*", ".xo-config", ".xo-config.*", { file: "package.json", key: "xo" }],
    packages: ["npm:xo"],
  },
} satisfies BuiltinLinter;
