// The linter `injected`: each code block goes to its own language's linters, and what they find comes back to the host.
import { tables } from "../config/state";
import type { PerBuffer } from "../config/options";
import { blockDocument, blocksAtOnce, isNestedTooDeeply, type BlockOptions } from "../document/block";
import { findCodeBlocks, hostLines, replaceBlocks, type CodeBlock } from "../document/code-blocks";
import type { Document } from "../document/document";
import type { Finding, Fix } from "../model/finding";
import type { Linter } from "../model/linter";
import { mayRunProjectCode } from "../project/trust";
import type { Context } from "../model/tool";
import { forEachParallel, pace, withTimeout } from "../process/task";
import { Level } from "../report/log";
import { notifyOnce } from "../report/notices";
import { computeEdits } from "../text/diff";
import { applyFileEdits, asFile } from "../text/file-edits";
import { contains, toText } from "../text/lines";
import { contextOf, documentOf } from "../tool/context";
import { forBuffer } from "../tool/registry";
import { spanOf } from "./diagnostics";
import { placeEdit } from "./place-edit";
import { planLint } from "./plan";
import type { Published } from "./publish";
import { lintLines, reportBlocked } from "./run";

export interface InjectedOptions extends BlockOptions {
  /** Give no notice of a linter that fails on a block. */
  ignore_errors?: boolean;
  lang_to_linters?: Record<string, PerBuffer<string[]> | undefined>;
  /** The codes of rules that make no sense for a fragment. */
  ignore_codes?: (string | number)[];
}

interface Host {
  document: Document;
  lines: string[];
  asked: boolean;
}

/** Whether new code would hold what closes the block. Only code that has the start of that needs a new parse. */
function endsBlockEarly({ document, lines }: Host, block: CodeBlock, code: string[]): boolean {
  const closer = string.match(lines[block.endRow] ?? "", "[^%s>]")[0] ?? "";
  if (!contains(toText(code), closer)) return false;
  const changed = new LuaMap<CodeBlock, string[]>();
  changed.set(block, code);
  return replaceBlocks(lines, document.filetype, [block], changed).broken !== undefined;
}

/** A fix is made in the block and then compared in the host, so that each line it adds gets the host's prefix. */
function fixInHost(fix: Fix, { text }: Published, host: Host, block: CodeBlock): Fix[] {
  pace();
  const edits = fix.edits.flatMap((edit) => placeEdit(text, edit) ?? []);
  const code = edits.length < fix.edits.length ? undefined : applyFileEdits(block.code, edits);
  if (code === undefined || endsBlockEarly(host, block, code)) return [];
  const before = host.lines.slice(block.row, block.endRow);
  const after = toText(code) === "" ? [] : hostLines(block, code);
  const inHost = computeEdits(asFile(before), asFile(after)).map((edit) => ({
    line: block.row + edit.row + 1,
    column: edit.col + 1,
    end_line: block.row + edit.endRow + 1,
    end_column: edit.endCol + 1,
    replacement: table.concat(edit.lines, "\n"),
  }));
  return [{ ...fix, edits: inHost }];
}

function findingsInHost(found: Published, host: Host, block: CodeBlock): Finding[] {
  // A blank line may have less than the whole prefix.
  const columnOf = (row: number, col: number) =>
    (host.lines[block.row + row] ?? "").length - (block.code[row] ?? "").length + col + 1;
  return found.results.map(({ diagnostic, finding }) => {
    const { row, col, endRow, endCol } = spanOf(diagnostic);
    const { message, severity, code, source, user_data: data } = diagnostic;
    return {
      line: block.row + row + 1,
      column: columnOf(row, col),
      end_line: block.row + endRow + 1,
      end_column: columnOf(endRow, endCol),
      message,
      severity,
      code,
      extra: { source, user_data: data },
      fixes: finding?.fixes?.flatMap((fix) => fixInHost(fix, found, host, block)),
    };
  });
}

function lintBlock(block: CodeBlock, host: Host, options: InjectedOptions): Finding[] {
  const { lang } = block;
  const document = blockDocument(host.document, block, options, lang in tables.linters_by_ft);
  const ctx = contextOf(document);
  const entry = options.lang_to_linters?.[lang] ?? options.lang_to_linters?.[document.filetype];
  const names = forBuffer(entry, document, `lang_to_linters.${lang}`);
  const findings: Finding[] = [];
  for (const linter of planLint(ctx, names, {}, host.asked ? "asked" : "incidental")) {
    if (linter.state !== "ready") reportBlocked(linter, ctx, "once");
    else if (linter.definition.scope !== "project" && (linter.name !== "injected" || !isNestedTooDeeply(document))) {
      const [ok, found] = pcall(lintLines, linter, ctx, block.code);
      if (ok && found !== undefined) vim.list_extend(findings, findingsInHost(found, host, block));
      // The other blocks' findings are still worth showing.
      else if (!ok && options.ignore_errors !== true) {
        const message = `${linter.name} failed in the ${lang} block at line ${block.row + 1}: ${found}`;
        notifyOnce(`${linter.name} in blocks of ${host.document.name}`, Level.Error, message);
      }
    }
  }
  return findings;
}

/** Call it from a task. */
export function lintInjected(ctx: Context, lines: string[], self: Linter): Finding[] {
  const options: InjectedOptions = self.options ?? {};
  // Editing the host counts as editing its blocks.
  const asked = self.asked === true || mayRunProjectCode(ctx, "incidental");
  const host = { document: documentOf(ctx), lines, asked };
  const blocks = findCodeBlocks(lines, ctx.filetype);
  const byBlock = new LuaMap<CodeBlock, Finding[]>();
  forEachParallel(blocks, blocksAtOnce(), (block) => {
    const outcome = withTimeout(undefined, () => lintBlock(block, host, options));
    if (outcome.status === "failed") throw outcome.message;
    if (outcome.status === "done") byBlock.set(block, outcome.value);
  });
  const ignored = (options.ignore_codes ?? []).map((code) => tostring(code));
  return blocks.flatMap((block) => byBlock.get(block) ?? []).filter(({ code }) => !ignored.includes(tostring(code)));
}
