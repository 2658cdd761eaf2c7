// `require("lint.parser")`.
import { Severity } from "../../model/finding";
import { fromErrorformat } from "../../parsers/errorformat";
import { capturesOf, outputLines, type LinePattern } from "../../parsers/pattern";
import { fromSarif } from "../../parsers/sarif";
import { pace } from "../../process/task";
import { decodeJson } from "../../util/json";
import { meansBuffer, placing } from "./diagnostics";
import type { ChunkParser, Parse, Publish } from "./shape";

type Defaults = Partial<vim.Diagnostic>;

interface Offsets {
  lnum_offset?: number;
  end_lnum_offset?: number;
  col_offset?: number;
  end_col_offset?: number;
}

export const maxint = 2 ** 32 - 1;

function shifted(value: unknown, by: number): number | undefined {
  const number = tonumber(value);
  return number === undefined ? undefined : math.max(0, number + by);
}

export function from_pattern(
  pattern: LinePattern,
  groups: string[],
  severities?: Record<string, number | undefined>,
  defaults?: Defaults,
  offsets?: Offsets,
): Parse {
  const { lnum_offset = 0, end_lnum_offset = 0, col_offset = -1, end_col_offset = -1 } = offsets ?? {};
  return (output, bufnr, cwd) => {
    const isOwn = meansBuffer(bufnr, cwd);
    const diagnostics: vim.Diagnostic[] = [];
    for (const line of outputLines(output)) {
      pace();
      const captures = capturesOf(pattern, line);
      if (captures[0] === undefined) continue;
      const found: Record<string, string | undefined> = {};
      for (const [index, group] of ipairs(groups)) found[group] = captures[index - 1] as string | undefined;
      if (!isOwn(found.file)) continue;
      const lnum = shifted(found.lnum, lnum_offset - 1) ?? 0;
      const col = shifted(found.col, col_offset) ?? 0;
      const code = found.code === "" ? undefined : found.code;
      diagnostics.push({
        ...defaults,
        ...(code === undefined ? {} : { code, user_data: { lsp: { code } } }),
        lnum,
        col,
        end_lnum: shifted(found.end_lnum, end_lnum_offset - 1) ?? lnum,
        end_col: shifted(found.end_col, end_col_offset) ?? col,
        severity: severities?.[found.severity ?? ""] ?? defaults?.severity ?? Severity.Error,
        message: found.message ?? defaults?.message ?? line,
      });
    }
    return diagnostics;
  };
}

const ERROR_TYPES: Record<string, Severity | undefined> = {
  E: Severity.Error,
  W: Severity.Warn,
  I: Severity.Info,
  N: Severity.Hint,
};

export function from_errorformat(errorformat: string, defaults?: Defaults): Parse {
  const read = fromErrorformat(errorformat);
  return (output, bufnr, cwd) => {
    const isOwn = meansBuffer(bufnr, cwd);
    return (read(output) ?? [])
      .filter(({ file }) => isOwn(file))
      .map(({ line = 1, column = 1, end_line = line, end_column = column, severity, message }) => ({
        ...defaults,
        lnum: line - 1,
        col: column - 1,
        end_lnum: end_line - 1,
        end_col: end_column - 1,
        severity: ERROR_TYPES[string.upper(tostring(severity))] ?? defaults?.severity ?? Severity.Error,
        message,
      }));
  };
}

interface SarifReport {
  runs?: { tool?: { driver?: { name?: string } } }[];
}

export function for_sarif(defaults?: Defaults): Parse {
  const read = fromSarif({ default_level: defaults?.severity });
  return (output, bufnr, cwd) => {
    const report = decodeJson(output) as SarifReport | undefined;
    const tool = typeof report === "object" ? report.runs?.[0]?.tool?.driver?.name : undefined;
    // UTF-16 is what the standard takes a report to mean that does not say.
    const diagnostics = placing(defaults?.source ?? tool ?? "sarif", { positions: { unit: "utf16" } }, read)(
      output,
      bufnr,
      cwd,
    );
    for (const diagnostic of diagnostics) Object.assign(diagnostic, { ...defaults, ...diagnostic });
    return diagnostics;
  };
}

export function accumulate_chunks(parse: Parse): ChunkParser {
  let chunks: string[] = [];
  return {
    on_chunk: (chunk) => {
      chunks.push(chunk);
    },
    on_done: (publish, bufnr, cwd) => {
      const output = table.concat(chunks);
      chunks = [];
      publish(parse(output, bufnr, cwd), bufnr);
    },
  };
}

/** One parser for each of two streams. The whole is parsed when both have ended, the first's output first. */
export function split(parser: ChunkParser): LuaMultiReturn<[ChunkParser, ChunkParser]> {
  let outputs = ["", ""];
  let open = 2;
  const half = (index: number): ChunkParser => ({
    on_chunk: (chunk) => {
      outputs[index] = (outputs[index] ?? "") + chunk;
    },
    on_done: (publish: Publish, bufnr, cwd) => {
      if (--open > 0) return;
      for (const output of outputs) parser.on_chunk(output);
      [outputs, open] = [["", ""], 2];
      parser.on_done(publish, bufnr, cwd);
    },
  });
  return $multi(half(0), half(1));
}
