import type { Change } from "../batch/format";
import { findingText, type FileFinding } from "../batch/lint";
import { shortName } from "../batch/run";
import { unifiedDiff } from "../util/nvim-versions";

const SEVERITIES = ["error", "warning", "info", "hint"];

function severityName({ severity = 1 }: vim.Diagnostic): string {
  return SEVERITIES[severity - 1] ?? "error";
}

export function diffOf({ file, texts }: Change): string {
  return `--- a/${shortName(file)}\n+++ b/${shortName(file)}\n${unifiedDiff(texts?.before ?? "", texts?.after ?? "")}`;
}

export function findingLine({ file, diagnostic }: FileFinding): string {
  return `${shortName(file)}:${diagnostic.lnum + 1}:${diagnostic.col + 1}: ${severityName(diagnostic)}: ${findingText(diagnostic)}\n`;
}

/** Lines and byte columns count from 1, and the end column is exclusive. */
export function findingsAsJson(findings: readonly FileFinding[]): string {
  const items = findings.map(({ file, diagnostic }) => {
    const { lnum, col, end_lnum: endRow = lnum, end_col: endCol = col, message, code, source } = diagnostic;
    const position = { line: lnum + 1, column: col + 1, end_line: endRow + 1, end_column: endCol + 1 };
    const url = (diagnostic.user_data as { url?: string } | undefined)?.url;
    return vim.json.encode({
      file: shortName(file),
      ...position,
      severity: severityName(diagnostic),
      message,
      code,
      source,
      url,
    });
  });
  return `[${items.join(",\n")}]\n`;
}
