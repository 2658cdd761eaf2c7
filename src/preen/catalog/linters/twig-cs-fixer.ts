import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/twig-cs-fixer";
import { fromGithubAnnotations } from "../shared/github-annotations";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Twig templates against a coding standard.",
    url: "https://github.com/VincentLanglet/Twig-CS-Fixer",
    filetypes: ["twig"],
  },
  ...sameProgramAs(formatter),
  // `--debug` puts the rule's name before each message.
  args: ["lint", "--report", "github", "--debug", "$FILENAME"],
  stdin: false,
  positions: { unit: "byte" },
  parser: fromGithubAnnotations((finding) => {
    const [code, message] = string.match(finding.message, "^([%w.]+)[:%d]* %-%- (.+)$");
    return message === undefined ? finding : { ...finding, code, message };
  }),
} satisfies BuiltinLinter;
