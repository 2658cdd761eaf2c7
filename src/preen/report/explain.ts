import { valueAt, type Data } from "../text/data";
import { contains, isBlank, matches, splitText, stripColors } from "../text/lines";
import { decodeJson } from "../util/json";

const MAX_LENGTH = 300;
const SCANNED_BYTES = 2 ** 16;

const ERROR_WORD = ["^%S*%s?%S*[Ee]rror[%]:]", "^ERROR"];
const AFTER_A_PLACE = ["%d[:,] Error:", ":%d+:%s+%^ %a", "^[%d:-]*%s*error%s%s"];
/** As Go's loggers write. */
const AFTER_THE_TIME = ["^%S+ FTL ", "^[%d/]+ [%d:]+ Failed "];
const ERROR_LINES = [...ERROR_WORD, ...AFTER_A_PLACE, ...AFTER_THE_TIME];

/** Banners, stack frames and warnings that come before what went wrong. */
const NOISE = [
  "^%W*$",
  "^[-: ]*# %S+$",
  "^Note: ",
  "Begin Error Output Stream$",
  "^<stdin>:$",
  "^%- Formatting$",
  "^⚠ %d+ errors?$",
  "^Oops!",
  "^ESLint: [%d.]+$",
  "^at ",
  "^throw ",
  "^node:",
  "^%(node:%d+%)",
  "^%(Use `node",
  "^npm [Ww][Aa][Rr][Nn]",
  "%aWarning: ",
  "^[Uu]sage: ",
];

function usefulLines(output: string): string[] {
  return splitText(stripColors(string.sub(output, 1, SCANNED_BYTES)))
    .map((line) => vim.trim(string.gsub(line, "%c", " ")[0]))
    .filter((line) => !NOISE.some((pattern) => matches(line, pattern)));
}

/** Rust programs print a chain of causes with the real one last, and for TOML an excerpt before what is wrong. */
function withRootCause(line: string, lines: readonly string[]): string {
  const isExcerpt = (each: string) => matches(each, "^%d* ?|");
  const causes = lines.filter((each) => matches(each, "^Cause: ") || contains(each, "TOML parse error at"));
  const last = causes[causes.length - 1];
  if (last === undefined) return line;
  const detail = contains(last, "TOML parse error")
    ? lines.slice(lines.indexOf(last) + 1).find((each) => !isExcerpt(each))
    : undefined;
  const parts = [string.gsub(last, "^Cause: ", "")[0], ...(detail === undefined ? [] : [detail])];
  return [line, ...parts.filter((part) => !contains(line, part))].join(": ");
}

function shortened(line: string): string {
  return line.length <= MAX_LENGTH ? line : `${vim.fn.strcharpart(line, 0, MAX_LENGTH)}...`;
}

/** A heading such as "ruff failed" says nothing without the line under it. */
function withItsText(line: string, following: string | undefined): string {
  const isHeading = matches(line, ":$") || vim.endswith(line, " ✖") || matches(line, "^%S+ failed$");
  return isHeading && following !== undefined ? `${line} ${following}` : line;
}

/** Python's Rich library wraps an error's text in a box. */
function boxedError(output: string): string | undefined {
  const [box] = string.match(stripColors(string.sub(output, 1, SCANNED_BYTES)), "^%s*╭─ Error [^\n]*(.-)╰");
  return box === undefined ? undefined : vim.trim(string.gsub(string.gsub(box, "│", " ")[0], "%s+", " ")[0]);
}

/** A tool that is asked for JSON may fail in JSON too. */
function errorInJson(output: string): string | undefined {
  const errors = valueAt(decodeJson(output) as Data, "errors");
  return vim.islist(errors) && typeof errors[0] === "string" ? usefulLines(errors[0])[0] : undefined;
}

function telling(output: string): string | undefined {
  const whole = boxedError(output) ?? errorInJson(output);
  if (whole !== undefined) return whole;
  const lines = usefulLines(output);
  if (contains(output, "Traceback (most recent call last)")) {
    // An exception's text may quote a line such as `key: value`.
    for (const pattern of ["^[%w_.]*%u%w*: ", "^[%w_.]+: "]) {
      for (let index = lines.length - 1; index >= 0; index--) {
        if (matches(lines[index] ?? "", pattern)) return lines[index];
      }
    }
  }
  const namesError = (line: string) => ERROR_LINES.some((pattern) => matches(line, pattern));
  const index = math.max(
    lines.findIndex((line) => namesError(line)),
    0,
  );
  const [line, following] = [lines[index], lines[index + 1]];
  if (line === undefined || following === undefined) return line;
  const [ruled] = string.match(line, "^(.-)%s*━━━");
  if (ruled !== undefined) return `${ruled}: ${string.gsub(following, "^%W+ ", "")[0]}`;
  // ReScript puts the place and an excerpt between this heading and the cause.
  if (line === "Syntax error!")
    return `${line} ${lines.slice(index + 2).find((each) => !contains(each, "│")) ?? following}`;
  if (matches(line, "^%S+:%d+:[%d-]+$")) return `${line}: ${withItsText(following, lines[index + 2])}`;
  return withItsText(line, following);
}

/** The tool's own first useful line, from standard error if it says anything. */
export function firstUsefulLine({ stdout, stderr }: { stdout: string; stderr: string }): string | undefined {
  const line = (isBlank(stderr) ? undefined : telling(stderr)) ?? telling(stdout);
  return line === undefined ? undefined : shortened(withRootCause(line, usefulLines(stderr)));
}

/** The first line that matches the first of the patterns to match any. */
export function errorLine(output: string, patterns: readonly string[] = []): string | undefined {
  const lines = patterns.length === 0 ? [] : usefulLines(output);
  const [line] = patterns.flatMap((pattern) => lines.filter((each) => matches(each, pattern)));
  return line === undefined ? undefined : shortened(withRootCause(line, lines));
}
