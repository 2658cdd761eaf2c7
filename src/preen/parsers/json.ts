import { pace } from "../process/task";
import { isBlank, stripBom } from "../text/lines";
import { decodeJson } from "../util/json";
import type { Finding, OutputParser } from "../model/finding";
import { outputLines } from "./pattern";

const MAX_STARTS = 8;

/** The JSON document in a tool's output, which may have warnings before it and a summary after it. */
function findDocument(output: string): unknown {
  const whole = decodeJson(stripBom(output));
  if (typeof whole === "object") return whole;
  const text = `\n${output}`;
  let from = 1;
  for (let attempt = 0; attempt < MAX_STARTS; attempt++) {
    const [, start] = string.find(text, "\n[%[{]", from);
    if (start === undefined) break;
    const rest = string.sub(text, start);
    const closer = string.sub(rest, 1, 1) === "[" ? "%]" : "}";
    const document =
      decodeJson(string.match(rest, `^.*${closer}`)[0] ?? "") ??
      decodeJson(string.match(rest, `^.-\n${closer}`)[0] ?? "") ??
      decodeJson(string.match(rest, "^[^\n]*")[0] ?? "");
    if (document !== undefined) return document;
    from = start;
  }
  return undefined;
}

/** A report of another shape makes `read` throw, and then counts as unreadable. */
function readSafely(read: (report: never) => Finding[] | undefined, report: unknown): Finding[] | undefined {
  if (typeof report !== "object") return undefined;
  const [ok, findings] = pcall(read, report as never);
  return ok ? findings : undefined;
}

/** Parses one JSON document. Type `read`'s parameter as the tool's report. */
export function fromJson(read: (report: never) => Finding[] | undefined): OutputParser {
  return (output) => (isBlank(output) ? [] : readSafely(read, findDocument(output)));
}

/** Parses a JSON document on each line, and skips other lines. */
export function fromJsonLines(read: (report: never) => Finding[] | undefined): OutputParser {
  return (output) => {
    let findings: Finding[] | undefined = isBlank(output) ? [] : undefined;
    for (const line of outputLines(output)) {
      pace();
      const found = readSafely(read, decodeJson(line));
      if (found !== undefined) findings = vim.list_extend(findings ?? [], found);
    }
    return findings;
  };
}

/** Maps a report's list to findings without holding the editor. Items for which `read` gives nothing are dropped. */
export function collect<Item>(items: Item[] | undefined, read: (item: Item) => Finding | undefined): Finding[] {
  const findings: Finding[] = [];
  if (items !== undefined && items[0] === undefined && !vim.tbl_isempty(items)) throw "expected a list";
  for (const item of items ?? []) {
    pace();
    const finding = read(item);
    if (finding !== undefined) findings.push(finding);
  }
  return findings;
}
