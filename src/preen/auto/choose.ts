import type { Document } from "../document/document";
import type { ToolKind } from "../model/tool";
import type { Listing } from "../project/ignored";
import { Rank } from "./claim";
import { distrustCache, pathIn, type Chain } from "./folder";
import { chainOf, gather } from "./gather";
import { hasGeneratedHeader } from "./generated-header";
import type { Known } from "./known";
import { foreignness, protection } from "./protected";
import { isRequired } from "./required";
import { isCiFile } from "./sources/mentions";
import { applyListing, standingOf, type Standing } from "./standing";

/** What `auto` has to say about a tool. */
export interface Choice {
  name: string;
  /** The path of the file that decided. A language's standard formatter has none. */
  file?: string;
  /** What that file does, as in "runs it". */
  because: string;
  /** Why the tool is not for this file. */
  skipped?: string;
  /** The file is one that the project does not have formatted at all. */
  keptOut?: boolean;
  /** The project's own flags for it. */
  args?: string[];
  /** Some of them name a config file or a plugin. */
  loadsFiles?: boolean;
  options?: Record<string, boolean>;
  /** A run over files does not fail if the tool is missing or held back. */
  optional: boolean;
}

const BECAUSE: Record<Rank, string> = {
  [Rank.Run]: "runs it",
  [Rank.Config]: "configures it",
  [Rank.Dependency]: "depends on it",
  [Rank.Hint]: "configures its program",
  [Rank.Mention]: "mentions it",
  [Rank.Standard]: "it is the language's standard formatter",
};
/** The order in which tools run. Other jobs come after these. */
const JOBS = ["imports", "import-order", "layout", "lint", "types"];

function jobOf({ job, kind, name }: Known): string {
  return job ?? (kind === "formatter" ? "layout" : name);
}

function depthOf({ claim }: Standing): number {
  return claim?.folder.depth ?? 0;
}

function configsOf({ owned }: Standing): number {
  return owned?.rank === Rank.Config ? 1 : 0;
}

function jobOrder({ tool }: Standing): number {
  const index = JOBS.indexOf(jobOf(tool));
  return index < 0 ? JOBS.length : index;
}

/** Positive if the evidence for `a` is stronger. */
function lead(a: Standing, b: Standing): number {
  if (a.rank !== b.rank) return b.rank - a.rank;
  if (depthOf(a) !== depthOf(b)) return depthOf(a) - depthOf(b);
  if ((a.mention === undefined) !== (b.mention === undefined)) return a.mention === undefined ? -1 : 1;
  return configsOf(a) - configsOf(b);
}

function comesFirst(a: Standing, b: Standing): boolean {
  if (jobOrder(a) !== jobOrder(b)) return jobOrder(a) < jobOrder(b);
  const difference = lead(a, b) === 0 ? (b.tool.order ?? 0) - (a.tool.order ?? 0) : lead(a, b);
  return difference === 0 ? a.tool.name < b.tool.name : difference > 0;
}

/** Why a tool loses its job to a rival that is sorted before it. */
function defeat(standing: Standing, rival: Standing): string | undefined {
  const { tool, rank, mention } = standing;
  const isSeenToRun =
    rank === Rank.Run || (mention !== undefined && (rank === Rank.Config || rival.rank === Rank.Mention));
  // Linters can share a job, and projects do run two.
  if (tool.kind === "linter" && isSeenToRun) return undefined;
  if (rival.skipped === undefined) return `${rival.tool.name} does this job`;
  if (tool.kind === "linter" && mention !== undefined) return undefined;
  const isBarred = rank !== Rank.Run && rival.barsTo !== undefined && rival.barsTo >= depthOf(standing);
  return isBarred ? `${rival.tool.name} has this job, and ${rival.skipped}` : undefined;
}

/** CI is what a project is held to, while a Makefile may keep a target that nobody calls. */
function weightOf({ mention, barsTo, skipped, rank }: Standing): number {
  const covers = skipped === undefined || (rank === Rank.Mention && barsTo === undefined);
  return mention === undefined || !covers ? 0 : isCiFile(mention.file) ? 2 : 1;
}

/** Why a formatter that the project merely has is too much of a guess beside another. */
function doubt(standing: Standing, other: Standing): string | undefined {
  const { tool, rank } = standing;
  if (tool.kind !== "formatter") return undefined;
  const { name } = other.tool;
  if (rank === Rank.Config && jobOf(tool) === jobOf(other.tool) && weightOf(other) > weightOf(standing))
    return `${other.mention?.file ?? ""} mentions ${name} for this job`;
  if (rank !== Rank.Dependency && rank !== Rank.Hint) return undefined;
  if (other.skipped === undefined && tool.fights?.includes(name) === true) return `its style may fight that of ${name}`;
  if (jobOf(tool) !== jobOf(other.tool)) return undefined;
  if (rank === Rank.Hint && other.rank <= Rank.Config) return `the project uses ${name} for this job`;
  if (other.mention !== undefined) return `${other.mention.file} mentions ${name} for this job`;
  return lead(standing, other) === 0 && other.skipped === undefined
    ? `there is as much evidence for ${name}`
    : undefined;
}

function settle(standings: Standing[]): void {
  table.sort(standings, comesFirst);
  const doubts = standings.map((standing) =>
    standings.flatMap((other) => (other === standing ? [] : (doubt(standing, other) ?? []))),
  );
  for (const [index, standing] of standings.entries()) {
    for (const rival of standings.slice(0, index)) {
      if (jobOf(rival.tool) !== jobOf(standing.tool)) continue;
      standing.skipped ??= defeat(standing, rival);
      standing.isSecond ||= rival.skipped === undefined && rival.owned !== undefined;
    }
    standing.skipped ??= doubts[index]?.[0];
  }
  for (const standing of standings) {
    const heir = standings.find(
      ({ tool, skipped }) => skipped === undefined && tool.replaces?.includes(standing.tool.name) === true,
    );
    if (heir !== undefined) standing.skipped ??= `${heir.tool.name} does its work too`;
  }
}

function protect(standings: Standing[], document: Document, chain: Chain): void {
  let own: string | false | undefined;
  for (const standing of standings) {
    const { tool, rank, skipped } = standing;
    if (skipped !== undefined) continue;
    if (tool.skips_generated === true && hasGeneratedHeader(document))
      standing.skipped = "it passes over generated files";
    if (tool.kind === "linter" && rank === Rank.Run) continue;
    own ??= tool.kind === "formatter" ? (protection(document, chain) ?? false) : false;
    const reason = own === false ? foreignness(document.name, chain, standing) : own;
    if (reason !== undefined) [standing.skipped, standing.barsTo] = [reason, 0];
  }
}

function choiceOf(standing: Standing, filetype: string): Choice {
  const { tool, claim, mention, skipped, barsTo } = standing;
  const { args, loadsFiles } = (claim?.rank === Rank.Run ? claim : mention) ?? {};
  return {
    name: tool.name,
    file: claim === undefined ? undefined : pathIn(claim.folder, claim.file),
    because: BECAUSE[claim?.rank ?? Rank.Standard],
    skipped,
    keptOut: barsTo !== undefined,
    args: args !== undefined && args.length > 0 ? args : undefined,
    loadsFiles,
    options: tool.options,
    optional: !isRequired(standing, filetype),
  };
}

/**
 * Every tool for which the project has evidence, in the order in which they would run.
 * For a buffer, the evidence is compared with the disk each time; for closed files, once after `distrustCache`.
 */
export function chooseTools(
  kind: ToolKind,
  document: Document,
  listingFor: (this: void, choice: Choice) => Listing | undefined,
): Choice[] {
  const { name, origin, filetype } = document;
  if (origin === "buffer") distrustCache();
  const chain = chainOf(name);
  const { contenders, vetoes } = gather(chain, kind, filetype);
  const standings: Standing[] = [];
  for (const contender of contenders) {
    if (contender.only?.matches?.(name) === false) continue;
    const standing = standingOf(contender, vetoes, document);
    const listing = standing.skipped === undefined ? listingFor(choiceOf(standing, filetype)) : undefined;
    if (listing !== undefined) applyListing(standing, listing, document);
    standings.push(standing);
  }
  if (standings.length > 1) settle(standings);
  protect(standings, document, chain);
  return standings.map((standing) => choiceOf(standing, filetype));
}
