import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import { fromFields } from "../../parsers/fields";
import formatter from "../formatters/phpcbf";
import { sameProgramAs } from "../shared/same-program";
import { RULESET_NAMES, rulesetTabWidth } from "../shared/phpcs-ruleset";
import type { Finding } from "../../model/finding";

interface Report {
  files?: Record<string, { messages: object[] }>;
}

const readReport = fromFields({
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
});

/** A tab counts as the standard's `tab-width`, which the report does not state. */
function parser(output: string, _buf: number, cwd: string): Finding[] | undefined {
  const findings = readReport(output);
  const isPear = findings?.some(({ code }) => vim.startswith(tostring(code), "PEAR.")) === true;
  const width = rulesetTabWidth(cwd) ?? (isPear ? 1 : undefined);
  return width === undefined ? findings : findings?.map((finding) => ({ ...finding, positions: { tab_width: width } }));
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
  // All but `report-width` add a report, or send one to a file.
  muted_settings: muting(RULESET_NAMES, "<arg%s[^>]-name%s*=%s*[\"']report%-[^w][^>]*/>", ""),
  exit_codes: [0, 1, 2, 3],
  positions: { bom: "counted", unit: "tab-expanded", tab_width: 4 },
  suppress: { above: "// phpcs:ignore %s" },
  parser,
  fix: formatter,
  paths: { instead_of: ["--stdin-path=$FILENAME", "-"] },
  auto: {
    commands: ["phpcs"],
    configs: ["phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"],
    flags: { files: ["--standard"] },
  },
} satisfies BuiltinLinter;
