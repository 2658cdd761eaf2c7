import { planLint } from "../lint/plan";
import { carried } from "../lint/publish";
import { lintLines } from "../lint/run";
import { contextOf } from "../tool/context";
import { forEachFile, noteBlocked, type Batch } from "./run";

export interface FileFinding {
  file: string;
  diagnostic: vim.Diagnostic;
}

/** Lints the batch's files, from a task, and adds to `findings` as it goes. */
export function lintFiles(batch: Batch, findings: FileFinding[]): void {
  forEachFile(batch, (file, document) => {
    const ctx = contextOf(document);
    for (const linter of planLint(ctx, batch.tools, {}, "asked")) {
      if (linter.state !== "ready") {
        noteBlocked(batch, [linter]);
        continue;
      }
      batch.covered++;
      const lines = document.lines();
      const [ok, found] = pcall(lintLines, linter, ctx, lines);
      if (!ok) batch.troubles.push({ file, message: `${linter.name} failed: ${found}` });
      else if (found !== undefined) {
        for (const diagnostic of carried(found.results, found.text.lines, lines)) findings.push({ file, diagnostic });
      }
    }
  });
}

export function sortFindings(findings: FileFinding[]): FileFinding[] {
  table.sort(findings, ({ file, diagnostic: a }, { file: other, diagnostic: b }) => {
    if (file !== other) return file < other;
    if (a.lnum !== b.lnum) return a.lnum < b.lnum;
    return a.col === b.col ? a.message < b.message : a.col < b.col;
  });
  return findings;
}

/** The message on one line, with the rule's code. */
export function findingText({ message, code }: vim.Diagnostic): string {
  return string.gsub(message, "%s*\n%s*", " ")[0] + (code === undefined ? "" : ` [${code}]`);
}
