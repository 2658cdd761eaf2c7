// preen's parsers give findings in the tool's own terms; nvim-lint's give diagnostics.
import { newlineOf } from "../../buffer/encoding";
import { bufferNumber } from "../../buffer/snapshot";
import type { Linter } from "../../model/linter";
import { spanOf, toResult } from "../../lint/diagnostics";
import type { Entry, Finding, Parser, Place, Positions } from "../../model/finding";
import { fileMatcher } from "../../lint/same-file";
import { suspend } from "../../process/task";
import type { Span } from "../../text/edit";
import { contextOf } from "../../tool/context";
import type { ChunkParser, Parse } from "./shape";

interface Source {
  finding: Finding;
  positions: Positions;
  span: Span;
}

/** What each diagnostic was made from, so that its fixes outlive a trip through the user's parser. */
const sources = setmetatable(new LuaMap<vim.Diagnostic, Source>(), { __mode: "k" });

export function meansBuffer(bufnr: number | undefined, cwd: string | undefined): (file: unknown) => boolean {
  return fileMatcher(contextOf(bufferNumber(bufnr)), cwd ?? vim.fn.getcwd());
}

/** A linter's parser as one that gives this buffer's diagnostics, placed in its text. */
export function placing(name: string, linter: Linter, parser: Parser): Parse {
  return (output, bufnr, cwd) => {
    const buf = bufferNumber(bufnr);
    const entries = parser(output, buf, cwd ?? vim.fn.getcwd()) ?? [];
    if (entries.length === 0) return [];
    const { positions = {} } = linter;
    const text = {
      lines: vim.api.nvim_buf_get_lines(buf, 0, -1, false),
      positions,
      newlineWidth: newlineOf(buf).length,
    };
    const isOwn = meansBuffer(buf, cwd);
    return entries
      .filter((entry) => isOwn((entry as Finding).file))
      .map((entry) => {
        const { diagnostic, finding } = toResult(entry, name, linter, text);
        if (finding !== undefined) sources.set(diagnostic, { finding, positions, span: spanOf(diagnostic) });
        return diagnostic;
      });
  };
}

/** The finding again, with the user's changes, so that it is placed in the very text that was linted. */
function toEntry(diagnostic: vim.Diagnostic): Entry {
  const source = sources.get(diagnostic);
  if (source === undefined || !vim.deep_equal(source.span, spanOf(diagnostic))) return diagnostic;
  const { finding, positions } = source;
  const counted = <Some extends Place>(place: Some) => ({ ...place, positions: { ...positions, ...place.positions } });
  const { lnum, col, end_lnum, end_col, ...extra } = diagnostic;
  const fixes = finding.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => counted(edit)) }));
  const { file, code, ...rest } = counted(finding);
  return { ...rest, code: extra.code, fixes, extra };
}

/** A user's parser as the engine calls it, from a task. */
export function asParser(parser: Parse | ChunkParser): Parser {
  return (output, buf, cwd) => {
    const diagnostics =
      typeof parser === "function"
        ? parser(output, buf, cwd)
        : suspend<vim.Diagnostic[]>((resume) => {
            if (output !== "") parser.on_chunk(output);
            parser.on_done(resume, buf, cwd);
          });
    return vim.islist(diagnostics) ? diagnostics.map((diagnostic) => toEntry(diagnostic)) : diagnostics;
  };
}
