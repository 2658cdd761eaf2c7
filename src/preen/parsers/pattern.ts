import { pace } from "../process/task";
import { splitText, stripColors } from "../text/lines";
import type { Finding, OutputParser } from "../model/finding";

type NumberField = "line" | "column" | "end_line" | "end_column" | "offset" | "end_offset";
type TextField = "message" | "severity" | "code" | "file" | "text" | "url";

/** What a capture holds. `_` is ignored, and the last four are `vim.diagnostic`'s names for the first four. */
export type Group = NumberField | TextField | "_" | "lnum" | "col" | "end_lnum" | "end_col";

export type LineMatcher = (line: string) => unknown[] | undefined;
export type LinePattern = string | vim.lpeg.Pattern | LineMatcher;

/** Adjusts a finding, or drops it by returning nothing. */
export type Refine = (finding: Finding, line: string) => Finding | undefined;

export interface LineRule {
  pattern: LinePattern;
  groups: Group[];
  refine?: Refine;
}

const NUMBER_FIELDS: Partial<Record<Group, NumberField>> = {
  line: "line",
  lnum: "line",
  column: "column",
  col: "column",
  end_line: "end_line",
  end_lnum: "end_line",
  end_column: "end_column",
  end_col: "end_column",
  offset: "offset",
  end_offset: "end_offset",
};

/** The captures of any kind of pattern; empty if it does not match. */
export function capturesOf(pattern: LinePattern, line: string): unknown[] {
  if (typeof pattern === "string") return [...string.match(line, pattern)];
  if (typeof pattern === "function") return pattern(line) ?? [];
  const captures = [...pattern.match(line)];
  return vim.islist(captures[0]) ? captures[0] : captures;
}

/** A tool's output as lines, without colours or carriage returns. */
export function outputLines(output: string): string[] {
  return splitText(string.gsub(stripColors(output), "\r\n", "\n")[0]);
}

function toFinding(captures: unknown[], groups: Group[], line: string): Finding {
  const finding: Finding = { message: line };
  for (const [index, group] of ipairs(groups)) {
    const capture = captures[index - 1];
    if (capture === undefined || capture === "" || group === "_") continue;
    const numberField = NUMBER_FIELDS[group];
    if (numberField !== undefined) finding[numberField] = tonumber(capture);
    else finding[group as TextField] = tostring(capture);
  }
  return finding;
}

/** Reads a finding from each line that one of the rules matches; the first match decides. */
export function fromPatterns(rules: LineRule[]): OutputParser {
  return (output) => {
    const findings: Finding[] = [];
    for (const line of outputLines(output)) {
      pace();
      for (const { pattern, groups, refine } of rules) {
        const captures = capturesOf(pattern, line);
        if (captures[0] === undefined) continue;
        const finding = toFinding(captures, groups, line);
        const kept = refine === undefined ? finding : refine(finding, line);
        if (kept !== undefined) findings.push(kept);
        break;
      }
    }
    return findings;
  };
}

export function fromPattern(pattern: LinePattern, groups: Group[], refine?: Refine): OutputParser {
  return fromPatterns([{ pattern, groups, refine }]);
}
