import type { Finding, Fix, OutputParser, Place, Positions } from "../model/finding";
import { collect, fromJson } from "./json";

interface Region {
  startLine?: number;
  startColumn?: number;
  endLine?: number;
  endColumn?: number;
  charOffset?: number;
  charLength?: number;
  byteOffset?: number;
  byteLength?: number;
}
interface Artifact {
  uri?: string;
  uriBaseId?: string;
  index?: number;
}
interface Rule {
  id: string;
  helpUri?: string;
  shortDescription?: { text: string };
  defaultConfiguration?: { level?: string };
}
interface SarifFix {
  description?: { text?: string };
  artifactChanges: {
    artifactLocation?: Artifact;
    replacements: { deletedRegion: Region; insertedContent?: { text?: string } }[];
  }[];
}
interface Result {
  ruleId?: string;
  ruleIndex?: number;
  kind?: string;
  level?: string;
  message: { text?: string; markdown?: string };
  locations?: { physicalLocation?: { artifactLocation?: Artifact; region?: Region } }[];
  suppressions?: unknown[];
  fixes?: SarifFix[];
}
interface Run {
  tool?: { driver?: { rules?: Rule[] } };
  columnKind?: string;
  artifacts?: { location?: Artifact }[];
  originalUriBaseIds?: Record<string, Artifact | undefined>;
  results?: Result[];
}

interface SarifOptions {
  ignore_column_kind?: boolean;
  /** For a result without a level of its own or of its rule. */
  default_level?: number | string;
}

const END_OF_LINE = 2 ** 31;
const DECLARED_UNITS: Record<string, Positions | undefined> = {
  utf16CodeUnits: { unit: "utf16" },
  unicodeCodePoints: { unit: "codepoint" },
};

function fileOf(artifact: Artifact | undefined, run: Run): string | undefined {
  const location = artifact?.uri === undefined ? run.artifacts?.[artifact?.index ?? -1]?.location : artifact;
  if (location?.uri === undefined) return undefined;
  if (vim.startswith(location.uri, "file:")) return location.uri;
  const base = run.originalUriBaseIds?.[location.uriBaseId ?? ""]?.uri;
  return base !== undefined && vim.startswith(base, "file:") ? base + location.uri : vim.uri_decode(location.uri);
}

function placeOf(region: Region, positions: Positions | undefined): Place {
  if (region.startLine !== undefined) {
    const { startLine, startColumn, endLine, endColumn } = region;
    return { line: startLine, column: startColumn, end_line: endLine, end_column: endColumn, positions };
  }
  const offset = region.charOffset ?? region.byteOffset;
  if (offset === undefined) return {};
  const inBytes = region.charOffset === undefined;
  const length = (inBytes ? region.byteLength : region.charLength) ?? 0;
  return { offset, end_offset: offset + length, positions: inBytes ? { unit: "byte" } : positions };
}

/** A fix that also changes other files is left out, since half of it would be wrong. */
function fixOf(fix: SarifFix, file: string | undefined, run: Run, positions: Positions | undefined): Fix[] {
  const [change, other] = fix.artifactChanges;
  if (change === undefined || other !== undefined) return [];
  if ((fileOf(change.artifactLocation, run) ?? file) !== file) return [];
  const edits = change.replacements.map(({ deletedRegion, insertedContent }) => {
    const place = placeOf(deletedRegion, positions);
    // By the standard, a region without columns runs from the start of its line to the end.
    const ends =
      place.line === undefined ? {} : { column: place.column ?? 1, end_column: place.end_column ?? END_OF_LINE };
    return { ...place, ...ends, replacement: insertedContent?.text ?? "" };
  });
  // SARIF does not say whether a fix is safe.
  return [{ title: fix.description?.text, safe: false, edits }];
}

function findingsOf(run: Run, options: SarifOptions): Finding[] {
  const rules = run.tool?.driver?.rules ?? [];
  const rulesById: Record<string, Rule | undefined> = {};
  for (const rule of rules) rulesById[rule.id] = rule;
  const positions = options.ignore_column_kind === true ? undefined : DECLARED_UNITS[run.columnKind ?? ""];

  return collect(run.results, (result) => {
    if (result.kind === "pass" || result.kind === "notApplicable" || result.suppressions?.[0] !== undefined) {
      return undefined;
    }
    const rule = rulesById[result.ruleId ?? ""] ?? rules[result.ruleIndex ?? -1];
    const location = result.locations?.[0]?.physicalLocation;
    const file = fileOf(location?.artifactLocation, run);
    return {
      ...placeOf(location?.region ?? {}, positions),
      file,
      message: result.message.text ?? result.message.markdown ?? rule?.shortDescription?.text ?? result.ruleId ?? "",
      severity: result.level ?? rule?.defaultConfiguration?.level ?? options.default_level ?? "warning",
      code: result.ruleId ?? rule?.id,
      url: rule?.helpUri,
      fixes: result.fixes?.flatMap((fix) => fixOf(fix, file, run, positions)),
    };
  });
}

/** Parses SARIF 2.1. Columns count as the report declares, or else as the linter's `positions` say. */
export function fromSarif(options: SarifOptions = {}): OutputParser {
  return fromJson((report: { runs: Run[] }) => report.runs.flatMap((run) => findingsOf(run, options)));
}
