// What kept files from being formatted or linted, and how it is told without saying one thing many times.
import type { BlockedTool, ReadyTool } from "../tool/resolve";
import { IS_WINDOWS } from "../util/files";

export interface Trouble {
  /** Absent where it is the same for every file, as for a tool that is not installed. */
  file?: string;
  message: string;
}

/** One tool in one root. */
interface Tally {
  /** Its failures, for as long as they are all alike and it has never worked. */
  alike?: Trouble[];
  /** It failed on all its files together too, so the cause is not in any one of them. */
  failedAsWhole?: boolean;
  /** The files that were not tried after that. */
  spared: number;
}

export interface Troubles {
  found: Trouble[];
  /** About tools that were left out, which does not fail the run. */
  warnings: string[];
  said: LuaSet<string>;
  tallies: LuaMap<string, Tally>;
}

type Tool = Pick<ReadyTool<unknown>, "name" | "cwd">;

const ENOUGH_ALIKE = 3;

export function newTroubles(): Troubles {
  return { found: [], warnings: [], said: new LuaSet(), tallies: new LuaMap() };
}

export function shortName(file: string): string {
  const name = vim.fn.fnamemodify(file, ":.");
  // Diffs, SARIF and GitHub's annotations all need slashes.
  return IS_WINDOWS ? string.gsub(name, "\\", "/")[0] : name;
}

export function noteTrouble({ found, said }: Troubles, trouble: Trouble): void {
  const key = `${trouble.file ?? ""}\n${trouble.message}`;
  if (!said.has(key)) found.push(trouble);
  said.add(key);
}

/** Notes once each tool that should have run and cannot. */
export function noteBlocked(troubles: Troubles, tools: readonly BlockedTool[]): void {
  for (const { name, state, reason, optional } of tools) {
    if (state === "skipped") continue;
    const message =
      state === "invalid" ? reason : `${name} ${state === "held" ? "is held back" : "cannot run"}: ${reason}`;
    if (optional !== true) noteTrouble(troubles, { message });
    else if (!troubles.warnings.includes(message)) troubles.warnings.push(message);
  }
}

function tallyOf({ tallies }: Troubles, { name, cwd }: Tool): Tally {
  const key = `${name}\n${cwd ?? ""}`;
  const tally = tallies.get(key) ?? { alike: [], spared: 0 };
  tallies.set(key, tally);
  return tally;
}

function gistOf({ file = "", message }: Trouble): string {
  return string.gsub(message, `%S*${vim.pesc(vim.fs.basename(file))}`, "")[0];
}

export function noteSuccess(troubles: Troubles, tool: Tool): void {
  tallyOf(troubles, tool).alike = undefined;
}

export function noteFailure(troubles: Troubles, tool: Tool, file: string, cause: string): void {
  const trouble = { file, message: `${tool.name} failed: ${cause}` };
  noteTrouble(troubles, trouble);
  const tally = tallyOf(troubles, tool);
  if (gistOf(tally.alike?.[0] ?? trouble) === gistOf(trouble)) tally.alike?.push(trouble);
  else tally.alike = undefined;
}

export function noteFailedAsWhole(troubles: Troubles, tool: Tool): void {
  tallyOf(troubles, tool).failedAsWhole = true;
}

/** Whether a tool need not be started for one more file, as with a broken config. The file then counts as failed. */
export function spares(troubles: Troubles, tool: Tool): boolean {
  const tally = tallyOf(troubles, tool);
  const isHopeless = tally.failedAsWhole === true && (tally.alike?.length ?? 0) >= ENOUGH_ALIKE;
  if (isHopeless) tally.spared++;
  return isHopeless;
}

/** A line for each trouble, and one for all the files on which a tool failed alike. */
export function describeTroubles({ found, tallies }: Troubles): string[] {
  const names = new LuaMap<Trouble, string>();
  for (const [, { alike = [], spared }] of tallies) {
    const [first] = alike;
    if (first === undefined) continue;
    const named = alike.slice(0, ENOUGH_ALIKE).map(({ file = "" }) => shortName(file));
    const more = alike.length + spared - named.length;
    for (const trouble of alike) names.set(trouble, "");
    names.set(first, named.join(", ") + (more === 0 ? "" : ` and ${more} more`));
  }
  return found.flatMap((trouble) => {
    const { file, message } = trouble;
    if (file === undefined) return [message];
    const name = names.get(trouble) ?? shortName(file);
    return name === "" ? [] : [`${name}: ${message}`];
  });
}
