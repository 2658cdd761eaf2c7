import type { Change } from "../batch/format";
import { findingText, type FileFinding } from "../batch/findings";
import { shortName } from "../batch/troubles";
import { matches } from "../text/lines";
import { unifiedDiff } from "../util/nvim-versions";
import { isAbsolute } from "../util/paths";
import type { ReportName } from "./arguments";
import { asUtf8, isTerminal, withoutControls } from "./terminal";

const SEVERITIES = ["error", "warning", "info", "hint"];
const GITHUB_LEVELS = ["error", "warning", "notice", "notice"];
const SARIF_LEVELS = ["error", "warning", "note", "note"];

function levelOf({ severity = 1 }: vim.Diagnostic, names = SEVERITIES): string {
  return names[severity - 1] ?? "error";
}

function urlOf({ user_data: data }: vim.Diagnostic): string | undefined {
  return (data as { url?: string } | undefined)?.url;
}

/** A line that starts with `::` is a command to GitHub's runner. */
export function printedName(file: string): string {
  return string.gsub(withoutControls(shortName(file)), "^%s*::", "./%0")[0];
}

/** As git quotes it. */
function diffName(side: string, file: string): string {
  const name = `${side}/${shortName(file)}`;
  if (withoutControls(name) === name) return name;
  return `"${string.gsub(name, "[^%w_./ -]", (byte) => string.format("\\%03o", string.byte(byte)))[0]}"`;
}

/** Exact, so that it can be applied, unless it goes to a terminal. */
export function diffOf({ file, texts }: Change): string {
  const hunks = unifiedDiff(texts?.before ?? "", texts?.after ?? "");
  const body = isTerminal(1)
    ? withoutControls(string.gsub(hunks, "\r\n", "\n")[0], undefined, "[%z\x01-\x08\x0b-\x1f\x7f]")
    : hunks;
  return `--- ${diffName("a", file)}\n+++ ${diffName("b", file)}\n${body}`;
}

/** A file that is not formatted, or was not, in the form of a finding. */
export function findingOf({ file, tools }: Change, written: boolean): FileFinding {
  const linter = tools.join(", ");
  const message = written ? "formatted" : "not formatted";
  return {
    file,
    linter,
    diagnostic: { lnum: 0, col: 0, severity: written ? 3 : 1, message, source: linter },
    end: [1, 1],
    column: 1,
  };
}

function asJson(value: unknown): string {
  return withoutControls(vim.json.encode(value), "\\u%04x");
}

function textLine({ file, diagnostic }: FileFinding): string {
  const place = `${printedName(file)}:${diagnostic.lnum + 1}:${diagnostic.col + 1}`;
  return `${place}: ${levelOf(diagnostic)}: ${withoutControls(findingText(diagnostic))}\n`;
}

/** Lines and byte columns count from 1, and the end column is exclusive. */
function jsonItem({ file, linter, diagnostic }: FileFinding): string {
  const { lnum, col, end_lnum: endRow = lnum, end_col: endCol = col, message, code, source } = diagnostic;
  const position = { line: lnum + 1, column: col + 1, end_line: endRow + 1, end_column: endCol + 1 };
  return asJson({
    file: shortName(file),
    ...position,
    severity: levelOf(diagnostic),
    message,
    code,
    source,
    linter,
    url: urlOf(diagnostic),
  });
}

function forGithub(text: string, reserved: string): string {
  return withoutControls(
    string.gsub(text, `[%%\r\n${reserved}]`, (char) => string.format("%%%02X", string.byte(char)))[0],
  );
}

function githubLine({ file, linter, diagnostic, column, end: [endLine, endColumn] }: FileFinding): string {
  const { lnum, code, message } = diagnostic;
  // GitHub rejects columns in an annotation of several lines.
  const columns = endLine === lnum + 1 ? `,col=${column},endColumn=${endColumn}` : "";
  const title = forGithub(code === undefined ? linter : `${linter} (${code})`, ":,");
  const properties = `file=${forGithub(shortName(file), ":,")},line=${lnum + 1},endLine=${endLine}${columns},title=${title}`;
  return `::${levelOf(diagnostic, GITHUB_LEVELS)} ${properties}::${forGithub(message, "")}\n`;
}

function uriOf(file: string): string {
  const name = shortName(file);
  if (isAbsolute(name)) return vim.uri_from_fname(name);
  const path = vim.fs.normalize(name, { expand_env: false });
  return string.gsub(path, "[^%w._~/-]", (byte) => string.format("%%%02X", string.byte(byte)))[0];
}

/** One run for each linter. */
function sarif(findings: readonly FileFinding[]): string {
  const runOf = (name: string) => ({
    tool: { driver: { name, rules: [] as object[] } },
    columnKind: "unicodeCodePoints",
    results: [] as object[],
  });
  const runs: ReturnType<typeof runOf>[] = [];
  const described = new LuaSet<string>();
  for (const {
    file,
    linter,
    diagnostic,
    column,
    end: [endLine, endColumn],
  } of findings) {
    const run = runs.find(({ tool }) => tool.driver.name === linter) ?? runOf(linter);
    if (run.results.length === 0) runs.push(run);
    const ruleId = diagnostic.code === undefined ? undefined : tostring(diagnostic.code);
    const url = urlOf(diagnostic);
    if (ruleId !== undefined && !described.has(`${linter} ${ruleId}`)) {
      described.add(`${linter} ${ruleId}`);
      run.tool.driver.rules.push({
        id: ruleId,
        helpUri: url !== undefined && matches(url, "^%a+:%S+$") ? url : undefined,
      });
    }
    const region = { startLine: diagnostic.lnum + 1, startColumn: column, endLine, endColumn };
    run.results.push({
      ruleId,
      level: levelOf(diagnostic, SARIF_LEVELS),
      message: { text: asUtf8(diagnostic.message) },
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    });
  }
  return `${asJson({ version: "2.1.0", runs: runs.length === 0 ? [runOf("preen")] : runs })}\n`;
}

export const REPORTS: Record<ReportName, (findings: readonly FileFinding[]) => string> = {
  text: (findings) => table.concat(findings.map((finding) => textLine(finding))),
  json: (findings) => `[${findings.map((finding) => jsonItem(finding)).join(",\n")}]\n`,
  github: (findings) => table.concat(findings.map((finding) => githubLine(finding))),
  sarif,
};
