import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { contains, matches } from "../../text/lines";
import { probe } from "../../tool/probe";
import formatter from "../formatters/stylelint";
import { sameProgramAs } from "../shared/same-program";

interface Warning {
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  rule?: string;
  severity?: string;
  text: string;
  url?: string;
  fix?: { range: [number, number]; text: string };
}

interface FileResult {
  source?: string;
  warnings: Warning[];
  parseErrors?: Warning[];
  invalidOptionWarnings?: Warning[];
}

const CONFIG_FILES = [".stylelintrc*", "stylelint.config.*"];
const FIXES_FLAG = "--compute-edit-info";

/** A plugin's rules have a slash in their names, and a syntax error has capitals. */
function builtinRuleUrl(rule: string | undefined): string | undefined {
  return rule !== undefined && matches(rule, "^%l[%l-]*$")
    ? `https://stylelint.io/user-guide/rules/${rule}`
    : undefined;
}

function findingOf({ line, column, endLine, endColumn, rule, severity, text, url, fix }: Warning): Finding {
  const edits =
    fix === undefined ? undefined : [{ offset: fix.range[0], end_offset: fix.range[1], replacement: fix.text }];
  return {
    line,
    column,
    end_line: endLine,
    end_column: endColumn,
    code: rule,
    severity: severity ?? Severity.Error,
    message: string.gsub(text, ` %(${vim.pesc(rule ?? "")}%)$`, "")[0],
    url: url ?? builtinRuleUrl(rule),
    fixes: edits === undefined ? undefined : [{ safe: true, edits }],
  };
}

function findingsIn({ source, warnings, parseErrors = [], invalidOptionWarnings = [] }: FileResult): Finding[] {
  return [warnings, parseErrors, invalidOptionWarnings].flatMap((list) =>
    collect(list, (warning) => ({ ...findingOf(warning), file: source })),
  );
}

export default {
  meta: {
    description: "Checks stylesheets for errors and for breaches of convention.",
    url: "https://stylelint.io",
    install: "npm install -g stylelint",
    filetypes: ["css", "scss", "less", "sass"],
  },
  ...sameProgramAs(formatter),
  args: (_self, ctx) => {
    // Versions that cannot report fixes refuse the flag.
    const fixes = contains(probe(ctx, ["--help"]), FIXES_FLAG) ? [FIXES_FLAG] : [];
    return ["-f", "json", ...fixes, "--stdin", "--stdin-filename", "$FILENAME"];
  },
  // The report moved to stderr in version 16.
  stream: "both",
  muted_settings: ["true", "lax", "strict"].flatMap((value) =>
    muting([...CONFIG_FILES, "package.json"], `(%f[%w:-]fix["']?%s*:%s*)["']?${value}%f[%W]["']?`, "%1false"),
  ),
  exit_codes: [0, 2],
  positions: { unit: "utf16", line_breaks: [] },
  suppress: { above: "/* stylelint-disable-next-line %s */", file: "/* stylelint-disable %s */" },
  parser: fromJson((results: FileResult[]) => results.flatMap((result) => findingsIn(result))),
  fix: formatter,
  paths: {
    instead_of: ["--stdin", "--stdin-filename", "$FILENAME"],
    args: ["--allow-empty-input"],
    unless: CONFIG_FILES.map((file) => ({ file, pattern: "%f[%w]fix%f[%W]" })),
  },
  auto: {
    commands: ["stylelint"],
    configs: [".stylelintrc", ".stylelintrc.*", "stylelint.config.*", { file: "package.json", key: "stylelint" }],
    packages: ["npm:stylelint"],
    flags: { files: ["--config"], ignore_files: ["--ignore-path"] },
  },
} satisfies BuiltinLinter;
