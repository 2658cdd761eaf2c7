import type { Finding, Fix, FixEdit, OutputParser, Place, Positions } from "../model/finding";
import { pace } from "../process/task";
import { matches } from "../text/lines";
import { unique } from "../util/lists";
import { fromJson } from "./json";
import type { Artifact, Region, Result, Run, SarifFix } from "./sarif-log";
import { levelOf, ruleOf, textOf, type FoundRule } from "./sarif-rules";

interface SarifOptions {
  ignore_column_kind?: boolean;
  /** For a result without a level of its own or of its rule. */
  default_level?: number | string;
  /** For a tool that means the token at a column when it gives no end, and not the rest of the line. */
  marks_tokens?: boolean;
}

const END_OF_LINE = 2 ** 31;
const MOST_BASES = 16;
const UNITS: Record<string, Positions["unit"]> = { utf16CodeUnits: "utf16", unicodeCodePoints: "codepoint" };

function positionsOf(run: Run, options: SarifOptions): Positions {
  return {
    unit: options.ignore_column_kind === true ? undefined : UNITS[run.columnKind ?? ""],
    line_breaks: run.newlineSequences?.filter((sequence) => !vim.endswith(sequence, "\n")),
  };
}

/** A `file:` URI, or a path that is relative if its base is not known. */
function fileOf(artifact: Artifact | undefined, run: Run): string | undefined {
  const location = artifact?.uri === undefined ? run.artifacts?.[artifact?.index ?? -1]?.location : artifact;
  if (location?.uri === undefined) return undefined;
  let { uri, uriBaseId } = location;
  for (let depth = 0; depth < MOST_BASES && !matches(uri, "^%a[%w+.-]*:") && !vim.startswith(uri, "/"); depth++) {
    const base = run.originalUriBaseIds?.[uriBaseId ?? ""];
    if (base?.uri === undefined) break;
    uri = base.uri + (vim.endswith(base.uri, "/") ? "" : "/") + uri;
    uriBaseId = base.uriBaseId;
  }
  return vim.startswith(uri, "file:") ? uri : vim.uri_decode(uri);
}

function placeOf(region: Region, positions: Positions): Place {
  const { startLine, startColumn, endLine, endColumn, charOffset = -1, byteOffset = -1 } = region;
  if (startLine !== undefined) {
    const column = startColumn ?? (endColumn === undefined ? undefined : 1);
    return { line: startLine, column, end_line: endLine, end_column: endColumn, positions };
  }
  if (charOffset >= 0) {
    const end = charOffset + (region.charLength ?? 0);
    return { offset: charOffset, end_offset: end, positions: { ...positions, bom: "skipped" } };
  }
  if (byteOffset < 0) return {};
  return {
    offset: byteOffset,
    end_offset: byteOffset + (region.byteLength ?? 0),
    positions: { unit: "byte", bom: "counted" },
  };
}

/** A fix that also changes other files, or inserts bytes, is left out, since half of it would be wrong. */
function fixOf(fix: SarifFix, file: string | undefined, run: Run, positions: Positions, found: FoundRule): Fix[] {
  const edits: FixEdit[] = [];
  for (const { artifactLocation, replacements = [] } of fix.artifactChanges ?? []) {
    const changed = fileOf(artifactLocation, run);
    if (changed !== undefined && changed !== file) return [];
    for (const { deletedRegion = {}, insertedContent = {} } of replacements) {
      if (insertedContent.text === undefined && insertedContent.binary !== undefined) return [];
      const place = placeOf(deletedRegion, positions);
      // A region without columns runs from the start of its line to the end.
      const ends =
        place.line === undefined ? {} : { column: place.column ?? 1, end_column: place.end_column ?? END_OF_LINE };
      edits.push({ ...place, ...ends, replacement: insertedContent.text ?? "" });
    }
  }
  // SARIF does not say whether a fix is safe.
  return [{ title: textOf(fix.description, found), safe: false, edits }];
}

/** A suppression that is rejected, or not yet accepted, does not hold. An `absent` result was only in the baseline. */
function isProblem({ kind, suppressions = [], baselineState }: Result): boolean {
  const suppressed = suppressions.length > 0 && suppressions.every(({ status = "accepted" }) => status === "accepted");
  return kind !== "pass" && kind !== "notApplicable" && baselineState !== "absent" && !suppressed;
}

/** One for each file that the result is in, at its first place there. */
function findingsOf(result: Result, run: Run, positions: Positions, options: SarifOptions): Finding[] {
  const found = ruleOf(run, result);
  const { rule } = found;
  const level = levelOf(run, result, found);
  const code = result.ruleId ?? result.rule?.id ?? rule?.id;
  const physical = (result.locations ?? []).flatMap(({ physicalLocation }) =>
    physicalLocation === undefined ? [] : [physicalLocation],
  );
  const findings = (physical.length === 0 ? [{}] : physical).map(
    ({ artifactLocation, region = {} }: (typeof physical)[0]): Finding => {
      const file = fileOf(artifactLocation ?? result.analysisTarget, run);
      const place = placeOf(region, positions);
      if (place.column !== undefined && options.marks_tokens !== true) place.end_column ??= END_OF_LINE;
      return {
        ...place,
        file,
        message: textOf(result.message, found) ?? rule?.shortDescription?.text ?? code ?? "",
        severity: (level === "none" ? "info" : level) ?? options.default_level ?? "warning",
        code,
        url: rule?.helpUri,
        fixes: result.fixes?.flatMap((fix) => fixOf(fix, file, run, positions, found)),
      };
    },
  );
  return unique(findings, ({ file }) => file ?? "");
}

function readRun(run: Run, options: SarifOptions): Finding[] {
  const { results = [], invocations = [] } = run;
  if (results.length === 0 && invocations.some(({ executionSuccessful }) => executionSuccessful === false))
    throw "a run that failed is not a clean one";
  const positions = positionsOf(run, options);
  return results.flatMap((result) => {
    pace();
    return isProblem(result) ? findingsOf(result, run, positions, options) : [];
  });
}

/** Parses SARIF 2.1. Columns count as the report declares, or else as the linter's `positions` say. */
export function fromSarif(options: SarifOptions = {}): OutputParser {
  return fromJson((report: { runs: Run[] }) => report.runs.flatMap((run) => readRun(run, options)));
}
