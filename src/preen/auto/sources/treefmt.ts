import { entriesOf, stringOf, stringsOf, valueAt } from "../../text/data";
import { narrowed, Rank, type EvidenceSource, type Use, type Veto } from "../claim";
import { dataIn } from "../clues";
import { readCommands } from "../commands";
import { exceptGlobs, missIn, onlyGlobs, type Miss, type Scope } from "../scope";

export const GLOBS = { crossesFolders: true };

/** treefmt speaks for the whole tree, so a project inside what it excludes is a sample. */
export function wholeTree(scopes: Scope[]): Veto {
  return { scopes, overRuns: "below" };
}

/** Another formatter has the files that this one covers. */
function takenBy(name: string, scopes: Scope[]): Veto {
  const miss: Miss = { kind: "excluded", reason: `gives the file to ${name}, which auto does not know` };
  return { scopes: [(path, target) => (missIn(scopes, path, target) === undefined ? miss : undefined)] };
}

export const treefmt: EvidenceSource = {
  rank: Rank.Run,
  files: ["treefmt.toml", ".treefmt.toml"],
  read: (folder, file) => {
    const config = dataIn(folder, file);
    const excluded = exceptGlobs(
      ["excludes", "global.excludes"].flatMap((key) => stringsOf(valueAt(config, key))),
      GLOBS,
    );
    const [uses, vetoes]: [Use[], Veto[]] = [[], [wholeTree(excluded)]];
    for (const [name, formatter] of entriesOf(valueAt(config, "formatter"))) {
      const list = (key: string) => stringsOf(valueAt(formatter, key));
      const scopes = [...excluded, ...exceptGlobs(list("excludes"), GLOBS), ...onlyGlobs(list("includes"), GLOBS)];
      const command = [stringOf(valueAt(formatter, "command")) ?? name, ...list("options")];
      const found = readCommands([command], { folder, style: "hook" }).uses;
      uses.push(...narrowed(found, scopes));
      if (found.length === 0) vetoes.push(takenBy(name, scopes));
    }
    return { uses, vetoes };
  },
};
