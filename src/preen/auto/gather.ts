// All that the folders above a file say about each tool, whatever the file's own name.
import type { ToolKind } from "../model/tool";
import { globMatcher } from "../text/glob";
import type { Matcher } from "../text/regex";
import { filetypeParts } from "../util/filetypes";
import { unique } from "../util/lists";
import { ATTRIBUTES_FILE } from "./attributes";
import { Rank, type Claim, type EvidenceSource, type Place, type Veto } from "./claim";
import { clueIn, filesOfClue, isAbout } from "./clues";
import { chainAt, findIn, firstName, memo, watchNames, type Chain, type Folder } from "./folder";
import { KNOWN, programsOf, toolsForFiletype, type Known } from "./known";
import { refusing } from "./scope";
import { dependencies } from "./sources/dependencies";
import { golangci } from "./sources/golangci";
import { lefthook } from "./sources/lefthook";
import { lintStaged } from "./sources/lint-staged";
import { hasCi, isCiFile, mentions, otherScripts } from "./sources/mentions";
import { preCommit } from "./sources/pre-commit";
import { gitHooks, scripts } from "./sources/scripts";
import { spotless } from "./sources/spotless";
import { treefmt } from "./sources/treefmt";
import { treefmtNix } from "./sources/treefmt-nix";

/** Where several run one tool, the flags of the first count. */
const SOURCES: EvidenceSource[] = [
  preCommit,
  treefmt,
  treefmtNix,
  golangci,
  spotless,
  scripts,
  lefthook,
  lintStaged,
  gitHooks,
  dependencies,
  mentions,
  otherScripts,
];

export interface Contender {
  tool: Known;
  /** Nearest first. */
  runs: Claim[];
  /** Those of CI first. */
  mentions: Claim[];
  /** Its config files, dependencies and hints, strongest first. */
  owned: Claim[];
  /** The files that it is for, if not all of its filetypes'. */
  only?: Matcher;
  except?: Matcher;
  /** Why it cannot take this filetype here. */
  obstacle?: string;
}

export interface Gathered {
  contenders: Contender[];
  vetoes: (Veto & Place)[];
}

function evidenceFiles(): string[] {
  const clues = KNOWN.flatMap(({ configs, shared_configs: shared, hints, needs, unless, manifests }) => [
    ...(configs ?? []),
    ...(shared ?? []),
    ...(hints ?? []),
    ...(needs ?? []),
    ...(unless ?? []),
    ...(manifests ?? []),
  ]);
  return [ATTRIBUTES_FILE, ...SOURCES.flatMap(({ files }) => files), ...clues.flatMap((clue) => filesOfClue(clue))];
}

watchNames(evidenceFiles().map((file) => firstName(file)));

export function chainOf(file: string): Chain {
  const [dirname = "/"] = string.match(file, "^(.+)/");
  return chainAt(dirname.endsWith(":") ? `${dirname}/` : dirname);
}

function readFolder(folder: Folder): { claims: Claim[]; vetoes: (Veto & Place)[] } {
  const [claims, vetoes]: [Claim[], (Veto & Place)[]] = [[], []];
  for (const { rank, files, more, read } of SOURCES) {
    for (const file of unique([...files.flatMap((name) => findIn(folder, name) ?? []), ...(more?.(folder) ?? [])])) {
      const [ok, found] = pcall(read, folder, file);
      if (ok) {
        for (const use of found.uses) claims.push({ ...use, rank, folder, file });
        for (const veto of found.vetoes ?? []) vetoes.push({ ...veto, folder, file });
      } else if (rank !== Rank.Mention) {
        // It may name another formatter, or exclude the file.
        vetoes.push({
          folder,
          file,
          scopes: [refusing(`cannot be read (${found})`)],
          overRuns: rank === Rank.Run ? "above" : undefined,
        });
      }
    }
  }
  return { claims, vetoes };
}

function obstacleFor(
  { needs = [], unless = [], configs = [] }: Known,
  { folders }: Chain,
  filetype: string,
): string | undefined {
  for (const folder of folders) {
    const file = clueIn(folder, unless, filetype);
    if (file !== undefined) return `${file} switches it off`;
    if (unless.length === 0 || clueIn(folder, configs, filetype) !== undefined) break;
  }
  const isMet =
    !needs.some((clue) => isAbout(clue, filetype)) ||
    folders.some((folder) => clueIn(folder, needs, filetype) !== undefined);
  return isMet ? undefined : `the project has not set it up for ${filetype}`;
}

/** Nobody keeps to a linter's config that is never run, so its corrections could change any line. */
function disuseOf(tool: Known, { folders }: Chain, claims: Claim[]): string | undefined {
  const { fixes_for: linter } = tool;
  if (linter === undefined || !folders.some((folder) => hasCi(folder))) return undefined;
  const isRun = claims.some(
    ({ rank, tool: other }) => rank !== Rank.Dependency && (other === tool || other.name === linter),
  );
  return isRun ? undefined : `no hook, script or CI job runs ${linter}, whose config it would follow`;
}

function contenderFor(tool: Known, chain: Chain, filetype: string, claims: Claim[]): Contender | undefined {
  const ranked = (rank: Rank) => claims.filter((claim) => claim.tool === tool && claim.rank === rank);
  const byClues = (rank: Rank, clues: Known["configs"] = []) =>
    chain.folders.flatMap((folder): Claim[] => {
      const file = clueIn(folder, clues, filetype);
      return file === undefined ? [] : [{ tool, rank, folder, file, scopes: [] }];
    });
  const runs = ranked(Rank.Run);
  const mentioned = [true, false].flatMap((inCi) => ranked(Rank.Mention).filter(({ file }) => isCiFile(file) === inCi));
  // A project that is seen to run `ruff check`, and never `ruff format`, has answered what the hint would guess.
  const isPassedOver = () =>
    runs.length + mentioned.length === 0 &&
    claims.some(
      ({ rank, tool: other }) =>
        (rank === Rank.Run || rank === Rank.Mention) && programsOf(other)[0] === programsOf(tool)[0],
    );
  const hints = byClues(Rank.Hint, tool.hints);
  const owned = [
    ...byClues(Rank.Config, tool.configs),
    ...(mentioned.length === 0
      ? []
      : byClues(Rank.Config, tool.shared_configs).map((claim) => ({ ...claim, isShared: true }))),
    ...ranked(Rank.Dependency),
    ...(hints.length > 0 && tool.kind === "formatter" && isPassedOver() ? [] : hints),
  ];
  if (runs.length + mentioned.length + owned.length === 0 && tool.standard !== true) return undefined;
  const atAnyDepth = (globs?: string[]) =>
    globs === undefined ? undefined : globMatcher(globs.map((glob) => `**/${glob}`));
  return {
    tool,
    runs,
    mentions: mentioned,
    owned,
    only: atAnyDepth(tool.only),
    except: atAnyDepth(tool.except),
    obstacle: obstacleFor(tool, chain, filetype) ?? disuseOf(tool, chain, claims),
  };
}

function gatherAnew(chain: Chain, kind: ToolKind, filetype: string): Gathered {
  const found = chain.folders.map((folder) => memo(folder, readFolder, () => readFolder(folder)));
  const claims = found.flatMap((each) => each.claims);
  const contenders: Contender[] = [];
  const seen = new LuaSet<Known>();
  for (const key of [filetype, ...filetypeParts(filetype), "*"]) {
    for (const tool of toolsForFiletype(key)) {
      const contender = tool.kind !== kind || seen.has(tool) ? undefined : contenderFor(tool, chain, key, claims);
      if (contender !== undefined) contenders.push(contender);
      seen.add(tool);
    }
  }
  return { contenders, vetoes: kind === "formatter" ? found.flatMap((each) => each.vetoes) : [] };
}

export function gather(chain: Chain, kind: ToolKind, filetype: string): Gathered {
  return memo(chain, `${kind} ${filetype}`, () => gatherAnew(chain, kind, filetype));
}
