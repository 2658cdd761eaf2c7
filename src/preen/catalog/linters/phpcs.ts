import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/phpcbf";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks PHP against a coding standard.",
    url: "https://github.com/PHPCSStandards/PHP_CodeSniffer",
    filetypes: ["php"],
  },
  ...sameProgramAs(formatter),
  command: "phpcs",
  args: ["-q", "--report=json", "--stdin-path=$FILENAME", "-"],
  exit_codes: [0, 1, 2, 3],
  // A tab counts as the standard's `tab-width`, which is 4 in PSR-2 and PSR-12. The report does not say.
  positions: { unit: "tab-expanded", tab_width: 4 },
  suppress: { above: "// phpcs:ignore %s" },
  parser: fromFields({
    items: "files.*.messages",
    line: "line",
    column: "column",
    severity: "type",
    code: "source",
    message: "message",
  }),
  fix: formatter,
  auto: {
    commands: ["phpcs"],
    configs: ["phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"],
    flags: { files: ["--standard"] },
  },
} satisfies BuiltinLinter;
