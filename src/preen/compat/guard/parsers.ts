// `require("guard.lint")`: builders of `parse`.
import { Severity } from "../../model/finding";
import { capturesOf, outputLines } from "../../parsers/pattern";
import { isBlank } from "../../text/lines";
import { decodeJson } from "../../util/json";
import type { Bag } from "../keys";
import { refusingOthers } from "../supply";

interface Options {
  source?: string;
  severities?: Record<string, number>;
  /** The number of the tool's first line and column. */
  offset?: number;
}

interface RegexOptions extends Options {
  regex: string;
  groups?: string[];
}

interface JsonOptions extends Options {
  /** By field, the tool's key or a function of the item. */
  attributes?: Record<string, string | ((this: void, item: Bag) => unknown)>;
  get_diagnostics?: (this: void, text: string) => unknown;
  /** Each line is one item. */
  lines?: boolean;
}

type Parse = (output: string, bufnr?: number) => vim.Diagnostic[];

const SEVERITIES = { error: Severity.Error, warning: Severity.Warn, info: Severity.Info, style: Severity.Hint };
const REGEX_GROUPS = ["lnum", "col", "severity", "code", "message"];
const JSON_KEYS = { lnum: "line", col: "column", code: "code", severity: "severity", message: "message" };

function toDiagnostics(items: Bag[], { source, severities, offset = 1 }: Options, bufnr?: number): vim.Diagnostic[] {
  const labels: Record<string, number | undefined> = { ...SEVERITIES, ...severities };
  const place = (value: unknown) => {
    const number = tonumber(value);
    return number === undefined ? undefined : math.max(0, number - offset);
  };
  return items
    .filter(({ message }) => message !== undefined)
    .map((item) => ({
      bufnr,
      lnum: place(item.lnum) ?? 0,
      col: place(item.col) ?? 0,
      end_lnum: place(item.lnum_end),
      end_col: place(item.col_end),
      severity: labels[item.severity as string] ?? Severity.Hint,
      message: tostring(item.message),
      code: item.code as string | undefined,
      source,
    }));
}

function fromRegex(options: RegexOptions): Parse {
  const { regex, groups = REGEX_GROUPS } = options;
  if (typeof regex !== "string") throw "preen: guard: from_regex() needs regex";
  return (output, bufnr) => {
    const items = outputLines(output).map((line) => {
      const captures = capturesOf(regex, line);
      const item: Bag = {};
      for (const [index, group] of ipairs(groups)) item[group] = captures[index - 1];
      return item;
    });
    return toDiagnostics(items, options, bufnr);
  };
}

function decode(text: string): unknown {
  const decoded = decodeJson(text);
  if (decoded === undefined) throw "it is not JSON";
  return decoded;
}

function fromJson(options: JsonOptions = {}): Parse {
  const { get_diagnostics: read = decode, lines } = options;
  const attributes: NonNullable<JsonOptions["attributes"]> = { ...JSON_KEYS, ...options.attributes };
  const fieldsOf = (report: Bag) => {
    const item: Bag = {};
    for (const [field, key] of pairs(attributes)) {
      const value = typeof key === "function" ? key(report) : report[key];
      if (value !== vim.NIL) item[field] = value;
    }
    return item;
  };
  return (output, bufnr) => {
    const items: Bag[] = [];
    for (const text of (lines === true ? outputLines(output) : [output]).filter((each) => !isBlank(each))) {
      const found = read(text);
      if (typeof found !== "object") continue;
      for (const report of lines === true ? [found as Bag] : (found as Bag[])) items.push(fieldsOf(report));
    }
    return toDiagnostics(items, options, bufnr);
  };
}

function diagnostic(
  bufnr: number,
  lnum: number,
  col: number,
  message?: string,
  severity?: number,
  source?: string,
  endRow?: number,
  endCol?: number,
  code?: string,
): vim.Diagnostic {
  return {
    bufnr,
    lnum,
    col,
    end_lnum: endRow ?? lnum,
    end_col: endCol ?? col,
    message: message ?? "",
    severity: severity ?? Severity.Hint,
    source: source ?? "Guard",
    code,
  };
}

function lintNow(buf = 0): void {
  vim.cmd(`Guard lint ${buf}`);
}

export = refusingOthers(
  'require("guard.lint")',
  { from_regex: fromRegex, from_json: fromJson, severities: SEVERITIES, diag_fmt: diagnostic, do_lint: lintNow },
  {
    _: 'use :Guard lint or require("preen").try_lint()',
  },
);
