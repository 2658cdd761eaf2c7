import { currentLines, sameLines, takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { settings } from "../config/state";
import { pace, sleep } from "../process/task";
import { Level } from "../report/log";
import { notifyOnce, settle } from "../report/notices";
import { namespaceName } from "../tool/resolve";
import { moveTo, spanOf, type Result } from "./diagnostics";
import { Severity } from "../model/finding";
import type { ReadyLinter } from "./inspect";
import type { LintedText } from "./place";

/** What one linter last said about one buffer. Its positions are in `text`, which the buffer may have left. */
export interface Published {
  linter: ReadyLinter;
  text: LintedText;
  results: Result[];
}

const published = new LuaMap<number, Record<string, Published | undefined>>();

vim.api.nvim_create_autocmd("BufUnload", {
  group: vim.api.nvim_create_augroup("preen.findings", {}),
  callback: ({ buf }) => {
    published.delete(buf);
  },
});

export function namespaceOf(name: string): number {
  return vim.api.nvim_create_namespace(namespaceName(name));
}

/** By linter. */
export function publishedIn(buf: number): Record<string, Published | undefined> {
  return published.get(buf) ?? {};
}

function mostSevere(results: Result[], name: string, buf: number): Result[] {
  const limit = settings.max_findings;
  const topic = `too many findings from ${name} in ${buf}`;
  if (results.length <= limit) {
    settle(topic);
    return results;
  }
  const kept: Result[] = [];
  for (const severity of [Severity.Error, Severity.Warn, Severity.Info, Severity.Hint]) {
    pace();
    for (const result of results) if (result.diagnostic.severity === severity && kept.length < limit) kept.push(result);
  }
  const leftOut = results.length - kept.length;
  notifyOnce(
    topic,
    Level.Warn,
    `${name}: ${leftOut} findings were left out; the ${limit} most severe are shown (max_findings)`,
  );
  return kept;
}

/** The diagnostics moved through the edits between two texts, without those whose own text changed. */
export function carried(results: Result[], from: string[], to: string[]): vim.Diagnostic[] {
  if (sameLines(from, to)) return results.map(({ diagnostic }) => diagnostic);
  const edits = lazy<typeof import("../text/diff")>().computeEdits(from, to);
  const { carrySpan } = lazy<typeof import("../text/carry")>();
  const diagnostics: vim.Diagnostic[] = [];
  for (const { diagnostic } of results) {
    pace();
    const span = carrySpan(edits, spanOf(diagnostic));
    if (span !== undefined) diagnostics.push(moveTo({ ...diagnostic }, span));
  }
  return diagnostics;
}

const MANY = 500;

/** Shows a linter's results in the buffer as it is now. Call it from a task. */
export function publish({ linter, text, results: all }: Published, started: Snapshot): void {
  const { name, definition } = linter;
  const { buf } = started;
  const results = mostSevere(all, name, buf);
  let snapshot = started;
  let diagnostics: vim.Diagnostic[];
  for (;;) {
    diagnostics = carried(results, text.lines, snapshot.lines);
    // Showing many takes Neovim a while, which should not come on top of our own work.
    if (diagnostics.length > MANY) sleep(0);
    if (currentLines(snapshot) === snapshot.lines) break;
    snapshot = takeSnapshot(buf);
  }
  const namespace = namespaceOf(name);
  if (definition.diagnostic_config !== undefined) vim.diagnostic.config(definition.diagnostic_config, namespace);
  published.set(buf, { ...publishedIn(buf), [name]: { linter, text, results } });
  vim.diagnostic.set(namespace, buf, diagnostics);
}

/** Takes away the findings of each linter and buffer that `unwanted` picks. */
export function withdraw(unwanted: (name: string, buf: number) => boolean): void {
  for (const [buf, byLinter] of published) {
    for (const name of vim.tbl_keys(byLinter)) {
      if (!unwanted(name, buf)) continue;
      byLinter[name] = undefined;
      vim.diagnostic.reset(namespaceOf(name), buf);
    }
  }
}
