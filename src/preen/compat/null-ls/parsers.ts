// `require("null-ls.helpers").diagnostics`: builders of `on_output`.
import { Severity } from "../../model/finding";
import { fromErrorformat } from "../../parsers/errorformat";
import { capturesOf } from "../../parsers/pattern";
import { byteOffset } from "../../text/columns";
import type { Bag } from "../keys";
import type { Done, Params, Result } from "./shape";

/** By field, a function of what was read and of the line that it is about. */
type Adapter = Record<string, (entries: Bag, line: string) => unknown>;

interface Overrides {
  /** By the tool's label, and under `_fallback` for any other. */
  severities?: Record<string, number>;
  /** Fields that every result gets. */
  diagnostic?: Bag;
  offsets?: Record<string, number>;
  adapters?: Adapter[];
  /** For JSON: by field, the tool's key. */
  attributes?: Record<string, string>;
}

interface Rule {
  pattern: string;
  groups: string[];
  overrides?: Overrides;
}

const JSON_KEYS = {
  row: "line",
  col: "column",
  end_row: "endLine",
  end_col: "endColumn",
  code: "ruleId",
  severity: "level",
  message: "message",
};
const PLACES = ["row", "col", "end_row", "end_col"];
const ERRORFORMAT_TYPES: Record<string, number | undefined> = { e: 1, w: 2, i: 3, n: 4 };

export const severities = {
  error: Severity.Error,
  warning: Severity.Warn,
  information: Severity.Info,
  hint: Severity.Hint,
};

const fromQuote: Adapter = {
  end_col: ({ _quote: quote, col }, line) => {
    const last = typeof quote === "string" ? string.find(line, quote, tonumber(col) ?? 1, true)[1] : undefined;
    return last === undefined ? undefined : last + 1;
  },
};
const fromLength: Adapter = {
  end_col: ({ _length: length, col }) => (tonumber(col) ?? 1) + (tonumber(length) ?? 0),
};

export const adapters = { end_col: { from_quote: fromQuote, from_length: fromLength } };

function toResult(entries: Bag, { content = [] }: Partial<Params>, overrides: Overrides = {}): Result | undefined {
  for (const field of PLACES) entries[field] = tonumber(entries[field]);
  for (const [field, offset] of pairs(overrides.offsets ?? {})) {
    const value = tonumber(entries[field]);
    if (value !== undefined) entries[field] = value + offset;
  }
  const lineOf = (row: unknown) => content[(tonumber(row) ?? 1) - 1] ?? "";
  // Tools count characters, and results bytes.
  const inBytes = (col: unknown, row: unknown) =>
    typeof col === "number" && lineOf(row) !== ""
      ? byteOffset(lineOf(row), math.max(0, col - 1), "codepoint") + 1
      : col;
  entries.col = inBytes(entries.col, entries.row);
  entries.end_col = inBytes(entries.end_col, entries.end_row ?? entries.row);

  const labels: Record<string, number | undefined> = { ...severities, ...overrides.severities };
  const result: Bag = { severity: labels[entries.severity as string] ?? labels._fallback };
  for (const [field, value] of pairs(entries))
    if (field !== "severity" && !vim.startswith(field, "_")) result[field] = value;
  for (const adapter of overrides.adapters ?? []) {
    for (const [field, adapt] of pairs(adapter)) result[field] = adapt(entries, lineOf(entries.row));
  }
  const complete = { ...result, ...overrides.diagnostic };
  return complete.message === undefined ? undefined : complete;
}

export function from_patterns(rules: Rule[]): (line: string, params: Params) => Result | undefined {
  return (line, params) => {
    for (const { pattern, groups, overrides } of rules) {
      const captures = capturesOf(pattern, line);
      if (captures[0] === undefined) continue;
      const entries: Bag = {};
      for (const [index, group] of ipairs(groups)) entries[group] = captures[index - 1];
      return toResult(entries, params, overrides);
    }
    return undefined;
  };
}

export function from_pattern(
  pattern: string,
  groups: string[],
  overrides?: Overrides,
): ReturnType<typeof from_patterns> {
  return from_patterns([{ pattern, groups, overrides }]);
}

export function from_json(overrides?: Overrides): (params: Params) => Result[] {
  const keys = { ...JSON_KEYS, ...overrides?.attributes };
  return (params) =>
    (vim.islist(params.output) ? (params.output as Bag[]) : []).flatMap((item) => {
      const entries: Bag = {};
      for (const [field, key] of pairs(keys)) if (item[key] !== vim.NIL) entries[field] = item[key];
      const result = toResult(entries, params, overrides);
      return result === undefined ? [] : [result];
    });
}

export function from_errorformat(errorformat: string, source?: string): (params: Params, done: Done) => void {
  const parse = fromErrorformat(errorformat);
  return ({ output }, done) => {
    const findings = typeof output === "string" ? (parse(output) ?? []) : [];
    done(
      findings.map(({ line, column, end_line: endRow, end_column: endCol, message, code, severity }) => ({
        row: line,
        col: column,
        end_row: endRow,
        end_col: endCol,
        message,
        code,
        source,
        severity: ERRORFORMAT_TYPES[string.lower(tostring(severity))],
      })),
    );
  };
}
