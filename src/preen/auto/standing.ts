// How one tool stands towards one file, before it is compared with its rivals.
import type { Listing } from "../project/ignored";
import { missOf, Rank, type Claim, type Place, type Veto } from "./claim";
import type { Contender } from "./gather";
import type { Known } from "./known";
import { outside, type Miss, type Target } from "./scope";

export interface Standing {
  tool: Known;
  rank: Rank;
  /** Absent for a language's standard formatter. */
  claim?: Claim;
  /** A command in CI or a Makefile that covers the file. */
  mention?: Claim;
  /** The strongest of its configs, dependencies and hints. */
  owned?: Claim;
  /** It runs beside a linter that has the same job, its own evidence, and comes first. */
  isSecond?: boolean;
  /** Why it will not run. */
  skipped?: string;
  /** Rivals whose evidence is no nearer than this depth do not get the file either. */
  barsTo?: number;
}

type PlacedMiss = Miss & { place: Place };

/** Beside a plain call, one with flags is for a special purpose, such as sorting imports with a linter. */
function isPlainer(claim: Claim, other: Claim): boolean {
  const isLoose = claim.tool.kind === "linter" || claim.rank === Rank.Mention;
  return isLoose && claim.folder === other.folder && (claim.args ?? []).length === 0 && (other.args ?? []).length > 0;
}

/** Whether the project's commands cover the file. An exception that one file makes holds against the others. */
function coverage(claims: Claim[], target: Target): { claim?: Claim; miss?: PlacedMiss } {
  let claim: Claim | undefined;
  const misses: PlacedMiss[] = [];
  const covering = new LuaSet<string>();
  for (const each of claims) {
    const miss = missOf(each, target);
    if (miss !== undefined) misses.push({ ...miss, place: each });
    else covering.add(each.folder.path + each.file);
    if (miss === undefined && (claim === undefined || isPlainer(each, claim))) claim = each;
  }
  const depth = claim?.folder.depth ?? 0;
  const exclusion = misses.find(
    ({ kind, place: { folder, file } }) =>
      kind === "excluded" && folder.depth >= depth && !covering.has(folder.path + file),
  );
  if (claim !== undefined && exclusion === undefined) return { claim };
  return { miss: exclusion ?? misses.find(({ kind }) => kind === "elsewhere") ?? misses[0] };
}

function missed(standing: Standing, { kind, reason, place }: PlacedMiss): Standing {
  standing.skipped = `${place.file} ${reason}`;
  if (kind !== "other-type") standing.barsTo = place.folder.depth;
  return standing;
}

function evidenceFor({ tool, runs, mentions, owned: allOwned }: Contender, target: Target): Standing {
  const [owned] = allOwned;
  const run = coverage(runs, target);
  if (run.claim !== undefined) return { tool, owned, rank: Rank.Run, claim: run.claim };

  const mention = coverage(mentions, target);
  // A linter that a hook runs on some files and CI on others is for both.
  const isAlsoMentioned = tool.kind === "linter" && mention.claim !== undefined && run.miss?.kind !== "excluded";
  const runMiss = isAlsoMentioned ? undefined : run.miss;
  const miss = runMiss ?? (tool.standard === true ? undefined : mention.miss);
  // A package with evidence of its own is a project of its own, unless it is named as an exception.
  const isOwnProject = (claim: Claim) =>
    miss?.kind !== "excluded" && claim.folder.depth > (miss?.place.folder.depth ?? 0);
  const claim = allOwned.find((each) => isOwnProject(each));
  if (claim !== undefined) {
    return {
      tool,
      owned,
      claim,
      mention: mention.claim,
      rank: mention.claim === undefined ? claim.rank : Rank.Config,
    };
  }
  if (miss !== undefined) {
    const rank = runMiss === undefined ? (owned?.rank ?? Rank.Mention) : Rank.Run;
    const place = miss.place as Claim;
    return missed({ tool, owned, rank, claim: place, mention: runMiss === undefined ? place : undefined }, miss);
  }
  if (tool.standard === true) return { tool, owned, rank: Rank.Standard, mention: mention.claim };
  const skipped =
    tool.kind === "formatter"
      ? `${mention.claim?.file ?? ""} mentions it, but no hook, script or config does`
      : undefined;
  return { tool, owned, skipped, rank: Rank.Mention, claim: mention.claim, mention: mention.claim };
}

export function standingOf(contender: Contender, vetoes: (Veto & Place)[], target: Target): Standing {
  const standing = evidenceFor(contender, target);
  if (contender.obstacle !== undefined) {
    [standing.skipped, standing.barsTo] = [contender.obstacle, undefined];
    return standing;
  }
  if (standing.skipped !== undefined) return standing;
  if (contender.except?.matches?.(target.name) === true)
    return { ...standing, skipped: "the language's own command leaves it out", barsTo: 0 };
  const depth = standing.claim?.folder.depth ?? 0;
  for (const veto of vetoes) {
    const isAbove = veto.folder.depth >= depth;
    // What pre-commit leaves out, CI may still format with a tool that is none of its hooks.
    if (veto.yieldsToMention === true && standing.mention !== undefined) continue;
    const applies = standing.rank !== Rank.Run || veto.overRuns === (isAbove ? "above" : "below");
    const miss = applies ? missOf(veto, target) : undefined;
    if (miss !== undefined) return missed(standing, { ...miss, place: veto });
  }
  return standing;
}

/** Keeps a tool from a file as its own config says. In doubt a linter runs, since it changes nothing. */
export function applyListing(standing: Standing, { path, only, unreadable }: Listing, target: Target): void {
  if (unreadable !== undefined && standing.tool.kind === "linter") return;
  const reason = unreadable === undefined ? "excludes the file" : `cannot be read (${unreadable})`;
  const miss: Miss = only === undefined ? { kind: "excluded", reason } : outside(only, target.name);
  standing.skipped = `${vim.fs.basename(path)} ${miss.reason}`;
  if (miss.kind !== "other-type") standing.barsTo = vim.fs.dirname(path).length;
}
