import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/ruff_fix";
import { Severity, type Finding, type Fix, type Place } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { ruffProgram } from "../shared/ruff";

interface Located {
  location: { row: number; column: number };
  end_location: { row: number; column: number };
}

interface RuffFix {
  applicability: string;
  message?: string;
  edits: (Located & { content?: string })[];
}

interface Violation extends Located {
  code?: string;
  message: string;
  filename: string;
  cell?: number;
  url?: string;
  fix?: RuffFix;
}

function placeOf({ location: start, end_location: end }: Located): Place {
  return { line: start.row, column: start.column, end_line: end.row, end_column: end.column };
}

/** The other fixes are meant to be read, and may be wrong if applied. */
function fixesOf({ fix, cell }: Violation): Fix[] {
  if (fix?.applicability !== "safe" && fix?.applicability !== "unsafe") return [];
  const edits = fix.edits.map((edit) => ({ ...placeOf(edit), cell, replacement: edit.content ?? "" }));
  return [{ title: fix.message, safe: fix.applicability === "safe", edits }];
}

function toFinding(violation: Violation): Finding {
  const { code, message, filename: file, url, cell } = violation;
  // Some versions give a syntax error no code.
  const severity = code === undefined ? Severity.Error : undefined;
  return { ...placeOf(violation), code, message, file, url, severity, cell, fixes: fixesOf(violation) };
}

export default {
  meta: {
    description: "Checks Python with the rules of flake8 and many of its plugins.",
    url: "https://docs.astral.sh/ruff/",
    install: "pipx install ruff",
    filetypes: ["python"],
  },
  ...ruffProgram,
  args: [
    "check",
    "--force-exclude",
    "--quiet",
    "--stdin-filename",
    "$FILENAME",
    "--no-fix",
    "--no-fix-only",
    "--output-format",
    "json",
    "-",
  ],
  positions: { unit: "codepoint", line_breaks: ["\r"], bom: "skipped" },
  severities: { E9: Severity.Error, F82: Severity.Error, "invalid-syntax": Severity.Error },
  suppress: { after: "# noqa: %s", file: "# ruff: noqa: %s" },
  parser: fromJson((report: Violation[]) => collect(report, toFinding)),
  fix: formatter,
  paths: { instead_of: ["--stdin-filename", "$FILENAME", "-"], walks: "tree" },
  auto: {
    job: "lint",
    commands: ["ruff check", "ruff !format"],
    hooks: ["ruff", "ruff-check", "astral-sh/ruff-action", "chartboost/ruff-action"],
    configs: [{ file: "pyproject.toml", key: "tool.ruff" }, "ruff.toml", ".ruff.toml"],
    packages: ["pypi:ruff"],
    flags: {
      values: ["--select", "--extend-select", "--ignore", "--line-length"],
      files: ["--config"],
      excludes: ["--exclude", "--extend-exclude"],
    },
  },
} satisfies BuiltinLinter;
