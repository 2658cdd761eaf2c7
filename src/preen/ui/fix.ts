import { takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { reportsIn, standingIn, type Standing } from "../fix/fixes";
import { publishedIn } from "../lint/publish";
import { fixBuffer, remediesFor, type Remedy } from "../fix/remedies";
import { lintBuffer } from "../lint/run";
import { block } from "../process/task";
import { Level } from "../report/log";
import { notify } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { selectLinters, suppliedTools } from "../tool/select";

const KINDS: Record<string, Remedy["kind"] | undefined> = { here: "fix", "ignore-line": "line", "ignore-file": "file" };

export const FIX_WORDS = vim.tbl_keys(KINDS);

/** The findings on the cursor's line, those under the cursor first. */
function findingsAtCursor({ buf, lines }: Snapshot): Standing[] {
  const [line, col] = vim.api.nvim_win_get_cursor(0);
  const row = line - 1;
  const findings = standingIn(reportsIn(buf), lines, [row, row]);
  const isUnder = ({ span }: Standing) =>
    (span.row < row || span.col <= col) && (span.endRow > row || span.endCol > col);
  return [...findings.filter((finding) => isUnder(finding)), ...findings.filter((finding) => !isUnder(finding))];
}

/** `:Preen fix`. It lints first, so that the fixes are about the text as it is. */
export function fix([word, extra]: string[], { range, line1, line2 }: vim.api.CommandCall): void {
  const kind = word === undefined ? "fix all" : KINDS[word];
  if (kind === undefined || extra !== undefined) {
    throw `:Preen fix takes nothing, here, ignore-line or ignore-file${didYouMean(word ?? "", FIX_WORDS)}`;
  }
  const buf = vim.api.nvim_get_current_buf();
  const hasLinters = selectLinters(buf).choices.length > 0 || suppliedTools("linter", buf).length > 0;
  const lintedByName = !hasLinters && !vim.tbl_isempty(publishedIn(buf));
  if (!lintedByName) for (const task of lintBuffer(undefined, {}, true)) block(task);

  const snapshot = takeSnapshot(buf);
  if (kind !== "fix all") {
    const remedy = remediesFor(findingsAtCursor(snapshot), snapshot).find((each) => each.kind === kind);
    remedy?.apply();
    notify(Level.Info, remedy?.title ?? `no finding on this line can be ${kind === "fix" ? "fixed" : "ignored"}`);
    return;
  }
  const { fixedBy, problems } = fixBuffer(snapshot, range === 0 ? undefined : [line1 - 1, line2 - 1]);
  if (fixedBy.length > 0) notify(Level.Info, `applied the safe fixes of ${fixedBy.join(" and ")}`);
  else if (problems.length === 0) notify(Level.Info, "no finding has a safe fix");
}
