// Fits reformatted lines into text that keeps its old indentation, for languages in which that has meaning.
import type { Hunk } from "./edit";
import { isBlank, matches } from "./lines";
import { openBrackets } from "./units";

function indentOf(line: string): string {
  return string.match(line, "^[ \t]*")[0] ?? "";
}

/** The indent and any list dashes, since what follows a dash sets the column for the rest of its item. */
function leadOf(line: string): string {
  let lead = indentOf(line);
  for (;;) {
    const [dash] = string.match(line, "^%-[ \t]+", lead.length + 1);
    if (dash === undefined) return lead;
    lead += dash;
  }
}

/** Names each line of a run by how much was said before it and how it starts, which reformatting leaves the same. */
function lineStarts(lines: readonly string[], row: number, count: number): string[] {
  let said = 0;
  return lines.slice(row, row + count).map((line) => {
    const opening = string.sub(line, 1, leadOf(line).length + 1);
    const start = `${said} ${string.gsub(string.gsub(opening, "%s", "")[0], "'", '"')[0]}`;
    said += string.gsub(line, "[%s%p]+", "")[0].length;
    return start;
  });
}

/** For each new row of a unit that also started a line before, the lead that it had then. */
function oldLeads(unit: Hunk, before: readonly string[], after: readonly string[]): LuaMap<number, string> {
  const byStart = new LuaMap<string, string>();
  lineStarts(before, unit.oldRow, unit.oldCount).forEach((start, offset) => {
    const line = before[unit.oldRow + offset] ?? "";
    if (!isBlank(line) && !byStart.has(start)) byStart.set(start, leadOf(line));
  });
  const leads = new LuaMap<number, string>();
  lineStarts(after, unit.newRow, unit.newCount).forEach((start, offset) => {
    const lead = byStart.get(start);
    if (lead !== undefined) leads.set(unit.newRow + offset, lead);
  });
  // The first line is the same line, also where it lost or gained its opening bracket.
  const [old = "", updated = ""] = [before[unit.oldRow], after[unit.newRow]];
  const isPlain = (line: string) => !isBlank(line) && leadOf(line) === indentOf(line);
  if (unit.oldCount > 0 && unit.newCount > 0 && isPlain(old) && isPlain(updated)) leads.set(unit.newRow, leadOf(old));
  return leads;
}

export function reindents(unit: Hunk, before: readonly string[], after: readonly string[]): boolean {
  for (const [row, lead] of oldLeads(unit, before, after)) if (lead !== leadOf(after[row] ?? "")) return true;
  return false;
}

/** The lead that each new row must have again. Lines within brackets have none, unless the tool left them in place. */
function fixedLeads(units: readonly Hunk[], before: readonly string[], after: readonly string[]) {
  const fixed: (string | false)[] = after.map((line) => leadOf(line));
  for (const unit of units) {
    const leads = oldLeads(unit, before, after);
    let depth = 0;
    for (let row = unit.newRow; row < unit.newRow + unit.newCount; row++) {
      const lead = leads.get(row);
      if (lead !== fixed[row]) fixed[row] = depth > 0 ? false : (lead ?? false);
      depth += openBrackets(after[row] ?? "");
    }
  }
  return fixed;
}

/** `after` with the indentation of `before`. A line that is new keeps its distance from the line that it is under. */
export function withOldIndents(units: readonly Hunk[], before: readonly string[], after: readonly string[]): string[] {
  const fixed = fixedLeads(units, before, after);
  const levels: { from: string; to: string }[] = [];
  const blanked = (lead: string) => string.gsub(lead, "%S", " ")[0];
  return after.map((line, row) => {
    if (isBlank(line)) return line;
    const [indent, lead, oldLead] = [indentOf(line), leadOf(line), fixed[row]];
    while (!vim.startswith(indent, levels[levels.length - 1]?.from ?? "")) levels.pop();
    const { from, to } = typeof oldLead === "string" ? { from: lead, to: oldLead } : (levels[levels.length - 1] ?? {});
    const placed = (to ?? "") + string.sub(line, (from ?? "").length + 1);
    // A closing bracket may stand anywhere, and says nothing of where the next line belongs.
    if (matches(line, "^%s*[)%]}]")) return placed;
    levels.push({ from: indent, to: indentOf(placed) }, { from: blanked(lead), to: blanked(leadOf(placed)) });
    return placed;
  });
}
