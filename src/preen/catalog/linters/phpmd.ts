import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { naming } from "../shared/code-signs";

interface Violation {
  beginLine: number;
  description: string;
  rule: string;
  priority: number;
  externalInfoUrl?: string;
}

interface Report {
  files: { violations: Violation[] }[];
  errors?: { message: string }[];
}

function findingOf({ beginLine, description, rule, priority, externalInfoUrl: url }: Violation): Finding {
  return {
    line: beginLine,
    text: string.match(description, "%$[%w_]+")[0],
    severity: priority,
    code: rule,
    message: description,
    url: url !== undefined && vim.startswith(url, "http") ? url : undefined,
  };
}

/** The message goes on with its place and a stack trace. */
function parseErrorOf(text: string): Finding {
  const [message, line] = string.match(text, "^([^\n]-), line: (%d+)");
  return { line: tonumber(line), severity: "error", message: message ?? string.match(text, "^[^\n]*")[0] ?? text };
}

export default {
  meta: {
    description: "Finds unused, overcomplicated and badly named PHP code.",
    url: "https://phpmd.org/",
    filetypes: ["php"],
  },
  command: "phpmd",
  args: ["-", "json", "cleancode,codesize,controversial,design,naming,unusedcode"],
  exit_codes: [0, 2, 3],
  local_dirs: COMPOSER_BIN,
  root_markers: ["composer.json"],
  executes_code: [
    // A file with a ruleset's name is read in its place, and can name PHP files.
    ...naming(["cleancode", "codesize", "controversial", "design", "naming", "unusedcode"], "."),
    // PDepend's config defines Symfony services, which can be any PHP file.
    "pdepend.xml*",
    "pdepend.yml*",
    "pdepend.php*",
    // Version 3 finds a config by itself.
    "phpmd.php*",
    ".phpmd.php",
    ...naming(["*phpmd.*ml*", "*phpmd.json*"], "bootstrap", "%.php"),
  ],
  positions: {},
  severities: { 1: Severity.Error, 2: Severity.Warn, 3: Severity.Warn, 4: Severity.Info, 5: Severity.Hint },
  parser: fromJson(({ files, errors }: Report) => [
    ...files.flatMap(({ violations }) => collect(violations, findingOf)),
    ...collect(errors, ({ message }) => parseErrorOf(message)),
  ]),
} satisfies BuiltinLinter;
