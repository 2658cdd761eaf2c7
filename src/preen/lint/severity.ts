import type { Linter } from "../model/linter";
import { Severity, type Finding } from "../model/finding";

const LABELS: [Severity, string][] = [
  [Severity.Error, "e f err error fatal failure critical blocker high severe"],
  [Severity.Warn, "w warn warning medium major"],
  [Severity.Info, "i n c r info information informational note notice low minor convention refactor"],
  [Severity.Hint, "h hint help style suggestion advice"],
];

const COMMON: Record<string, Severity | undefined> = {};
for (const [severity, labels] of LABELS) for (const label of vim.split(labels, " ")) COMMON[label] = severity;

function byLabel(label: string | number, own: Record<string, number | undefined>): number | undefined {
  const mapped = own[label] ?? own[tostring(label)];
  if (mapped !== undefined) return mapped;
  if (typeof label === "number") return label >= 1 && label <= 4 ? math.floor(label) : undefined;
  const lowered = string.lower(tostring(label));
  // The last word settles labels such as "fatal error".
  return own[lowered] ?? COMMON[lowered] ?? COMMON[string.match(lowered, "%a%a+$")[0] ?? ""];
}

function byCode(code: string, own: Record<string, number | undefined>): number | undefined {
  for (let length = code.length; length > 0; length--) {
    const severity = own[string.sub(code, 1, length)];
    if (severity !== undefined) return severity;
  }
  return undefined;
}

const NONE = {};

export function severityOf({ severity: label, code }: Finding, { severities, severity }: Linter): number {
  const labelled = label === undefined ? undefined : byLabel(label, severities ?? NONE);
  if (labelled !== undefined) return labelled;
  const coded = code === undefined || severities === undefined ? undefined : byCode(tostring(code), severities);
  return coded ?? severity ?? Severity.Warn;
}
