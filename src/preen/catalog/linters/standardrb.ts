import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/standardrb";
import { rubocopFamily } from "../shared/rubocop";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Ruby against the Standard style.",
    url: "https://github.com/standardrb/standard",
    filetypes: ["ruby"],
  },
  ...sameProgramAs(formatter),
  ...rubocopFamily,
  // With `fix: true` in its config, it would report on a text that it has corrected.
  args: ["--no-fix", "--force-exclusion", "--stdin", "$FILENAME", "--format", "json"],
  fix: formatter,
  auto: {
    job: "lint",
    commands: ["standardrb"],
    hooks: ["standard-ruby", "standard/rake", "standardrb/standard-ruby-action"],
    configs: [".standard.yml"],
    packages: ["gem:standard"],
  },
} satisfies BuiltinLinter;
