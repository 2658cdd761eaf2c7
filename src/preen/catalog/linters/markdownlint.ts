import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/markdownlint";
import { markdownlintFamily } from "../shared/markdownlint";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks the style of Markdown.",
    url: "https://github.com/igorshubovych/markdownlint-cli",
    install: "npm install -g markdownlint-cli",
    filetypes: ["markdown"],
  },
  ...sameProgramAs(formatter),
  ...markdownlintFamily,
  args: ["--stdin", "--json"],
  fix: formatter,
  paths: { instead_of: ["--stdin"] },
  auto: {
    job: "lint",
    commands: ["markdownlint"],
    hooks: ["markdownlint-fix"],
    configs: [".markdownlint.*", ".markdownlintrc"],
    packages: ["npm:markdownlint-cli"],
    flags: { files: ["-c", "--config"], excludes: ["-i", "--ignore"] },
  },
} satisfies BuiltinLinter;
