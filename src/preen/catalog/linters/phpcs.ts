import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/phpcbf";
import { sameProgramAs } from "../shared/same-program";

interface Report {
  files?: Record<string, { messages: object[] }>;
}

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
    items: (report) =>
      Object.entries((report as Report).files ?? {}).flatMap(([path, { messages }]) =>
        messages.map((each) => ({ ...each, path })),
      ),
    file: "path",
    line: "line",
    column: "column",
    severity: "type",
    code: "source",
    message: "message",
  }),
  fix: formatter,
  paths: { instead_of: ["--stdin-path=$FILENAME", "-"] },
  auto: {
    commands: ["phpcs"],
    configs: ["phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"],
    flags: { files: ["--standard"] },
  },
} satisfies BuiltinLinter;
