import type { Linter } from "../../model/linter";
import { Severity, type Finding, type FixEdit } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";

interface FixInfo {
  lineNumber?: number;
  editColumn?: number;
  deleteCount?: number;
  insertText?: string;
}

interface Violation {
  fileName: string;
  lineNumber: number;
  ruleNames: string[];
  ruleDescription: string;
  ruleInformation?: string;
  errorDetail?: string;
  errorContext?: string;
  /** The column and the length. */
  errorRange?: [number, number];
  fixInfo?: FixInfo;
  severity?: string;
}

const WHOLE_LINE = -1;
const RULES_PAGE = "https://github.com/DavidAnson/markdownlint/blob/main/doc/";

function editOf({ lineNumber, editColumn = 1, deleteCount = 0, insertText = "" }: FixInfo, ownLine: number): FixEdit {
  const line = lineNumber ?? ownLine;
  return deleteCount === WHOLE_LINE
    ? { line, column: 1, end_line: line + 1, end_column: 1, replacement: "" }
    : { line, column: editColumn, end_column: editColumn + deleteCount, replacement: insertText };
}

function findingOf(violation: Violation): Finding {
  const { lineNumber: line, errorDetail: detail, errorContext: context, errorRange: range, fixInfo } = violation;
  const details =
    (detail === undefined ? "" : ` [${detail}]`) + (context === undefined ? "" : ` [Context: "${context}"]`);
  return {
    file: violation.fileName,
    line,
    column: range?.[0],
    end_column: range === undefined ? undefined : range[0] + range[1],
    code: violation.ruleNames[0],
    severity: violation.severity,
    message: violation.ruleDescription + details,
    url: violation.ruleInformation,
    fixes: fixInfo === undefined ? [] : [{ safe: true, edits: [editOf(fixInfo, line)] }],
  };
}

/** What follows the place: a severity in later versions, the rule's names joined by slashes, and the message. */
function splitRest(finding: Finding): Finding | undefined {
  const [severity] = string.match(finding.message, "^%l+ ");
  const labelled = severity === "error " || severity === "warning ";
  const rest = labelled ? string.sub(finding.message, severity.length + 1) : finding.message;
  const [code, message] = string.match(rest, "^([^/%s]+)%S* (.+)$");
  if (code === undefined || message === undefined) return undefined;
  const url = matches(code, "^MD%d+$") ? `${RULES_PAGE}${string.lower(code)}.md` : undefined;
  return { ...finding, code, message, url, severity: labelled ? vim.trim(severity) : undefined };
}

const readJson = fromJson((violations: Violation[]) => collect(violations, findingOf));
const readText = fromPattern("^(%S.-):(%d+):?(%d*) (.+)$", ["file", "line", "column", "message"], splitRest);

/** What markdownlint's command lines share. Only the JSON report has ends and fixes. */
export const markdownlintFamily = {
  stream: "stderr",
  source: "markdownlint",
  positions: { unit: "utf16", line_breaks: ["\r"] },
  // Every rule is an "error" unless configured otherwise, though all are about style.
  severities: { error: Severity.Warn, warning: Severity.Info },
  suppress: {
    above: "<!-- markdownlint-disable-next-line %s -->",
    after: "<!-- markdownlint-disable-line %s -->",
    file: "<!-- markdownlint-disable-file %s -->",
    separator: " ",
  },
  parser: (output) => (matches(`\n${output}`, "\n%[%s*[{%]]") ? readJson(output) : readText(output)),
} satisfies Linter;
