import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type Place } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import formatter from "../formatters/sqlfluff";
import { sameProgramAs } from "../shared/same-program";
import { sqlfluffInput } from "../shared/sqlfluff";

interface Extent {
  start_line_no?: number;
  start_line_pos?: number;
  end_line_no?: number;
  end_line_pos?: number;
}

interface Violation extends Extent {
  /** These two are all that versions before 3 say of the place. */
  line_no?: number;
  line_pos?: number;
  code: string;
  description: string;
  /** Whether the config has lowered the rule. */
  warning?: boolean;
  fixes?: (Extent & { edit: string })[];
}

function placeOf(extent: Extent): Place {
  const { start_line_no: line, start_line_pos: column } = extent;
  return { line, column, end_line: extent.end_line_no, end_column: extent.end_line_pos };
}

function findingOf(violation: Violation): Finding {
  const { line_no: line, line_pos: column, fixes = [] } = violation;
  const edits = fixes.map((fix) => ({ ...placeOf(fix), replacement: fix.edit }));
  return {
    ...(line === undefined ? placeOf(violation) : { line, column }),
    code: violation.code,
    severity: violation.warning === true ? Severity.Info : undefined,
    message: violation.description,
    fixes: edits.length === 0 ? undefined : [{ safe: true, edits }],
  };
}

export default {
  meta: {
    description: "Checks the style of SQL in many dialects.",
    url: "https://github.com/sqlfluff/sqlfluff",
    install: "pipx install sqlfluff",
    filetypes: ["sql"],
  },
  ...sameProgramAs(formatter),
  args: (_self, ctx) => ["lint", "--format=json", ...sqlfluffInput(ctx)],
  positions: { unit: "codepoint", line_breaks: ["\r"] },
  severities: { PRS: Severity.Error, LXR: Severity.Error, TMP: Severity.Error },
  suppress: { after: "-- noqa: %s", separator: "," },
  parser: fromJson((files: { filepath: string; violations: Violation[] }[]) =>
    files.flatMap(({ filepath, violations }) =>
      collect(violations, (each) => ({ ...findingOf(each), file: filepath })),
    ),
  ),
  fix: formatter,
  paths: { instead_of: ["--stdin-filename", "$FILENAME", "-"] },
  auto: {
    commands: ["sqlfluff lint"],
    hooks: ["sqlfluff-lint"],
    configs: [".sqlfluff", { file: "pyproject.toml", key: "tool.sqlfluff" }],
    flags: { values: ["--dialect", "-d"], files: ["--config"] },
  },
} satisfies BuiltinLinter;
