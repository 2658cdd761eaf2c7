import type { Folder } from "./folder";
import type { Known } from "./known";
import { missIn, type Miss, type Scope, type Target } from "./scope";

/** From the strongest evidence down. */
export const enum Rank {
  Run,
  Config,
  Dependency,
  Hint,
  Mention,
  Standard,
}

/** How a project calls a tool. */
export interface Use {
  tool: Known;
  scopes: Scope[];
  /** The project's flags that change the result. */
  args?: string[];
  /** Some of `args` name a config file or a plugin. */
  loadsFiles?: boolean;
}

export interface Place {
  folder: Folder;
  /** Relative to the folder. */
  file: string;
}

export interface Claim extends Use, Place {
  rank: Rank;
  /** The file is a config that other tools read too. */
  isShared?: boolean;
}

/** Keeps formatters from the files that its scopes miss, unless the project runs one on them. */
export interface Veto {
  scopes: Scope[];
  /** It also holds against what is run from its own folder and above, or from those below it. */
  overRuns?: "above" | "below";
  /** It does not hold where a command in CI or a Makefile covers the file. */
  yieldsToMention?: boolean;
}

/** One kind of file that says which tools a project uses. */
export interface EvidenceSource {
  rank: Rank;
  /** As in a clue. For a folder, `more` gives the files in it. */
  files: string[];
  more?: (this: void, folder: Folder) => string[];
  /** Throws the reason if the file cannot be read. */
  read: (this: void, folder: Folder, file: string) => { uses: Use[]; vetoes?: Veto[] };
}

export function narrowed(uses: Use[], scopes: Scope[]): Use[] {
  return uses.map((use) => ({ ...use, scopes: [...scopes, ...use.scopes] }));
}

export function relativeTo({ path }: Folder, name: string): string {
  return string.sub(name, path.length + (string.byte(path, -1) === 47 ? 1 : 2));
}

export function missOf({ folder, scopes }: Place & { scopes: Scope[] }, target: Target): Miss | undefined {
  return scopes.length === 0 ? undefined : missIn(scopes, relativeTo(folder, target.name), target);
}
