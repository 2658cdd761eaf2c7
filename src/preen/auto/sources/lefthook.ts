import { entriesOf, itemsOf, stringOf, stringsOf, valueAt, type Data } from "../../text/data";
import type { GlobDialect } from "../../text/glob";
import { narrowed, Rank, type EvidenceSource, type Use } from "../claim";
import { dataIn } from "../clues";
import { usesIn } from "../commands";
import type { Folder } from "../folder";
import { exceptGlobs, exceptRegexes, onlyGlobs, tidyPath, type Scope } from "../scope";

/** What a job takes from the hook and the groups around it. */
interface Inherited {
  folder: Folder;
  dialect: GlobDialect;
  base: string;
  globs: string[];
  excluded: Scope[];
}

/** A list has globs. One text is a regular expression in lefthook 1, and a glob in lefthook 2. */
function exclusions(job: Data, dialect: GlobDialect): Scope[] {
  const value = valueAt(job, "exclude");
  const isRegex = typeof value === "string" && string.find(value, "[\\^$|(]")[0] !== undefined;
  if (isRegex) return exceptRegexes(stringsOf(value));
  const alsoAnywhere = typeof value === "string" && !value.includes("*") && value !== "";
  return alsoAnywhere ? exceptRegexes([value]) : exceptGlobs(stringsOf(value), dialect);
}

function usesOf(job: Data, outer: Inherited): Use[] {
  if (valueAt(job, "skip") === "true") return [];
  const { folder, dialect } = outer;
  const base = tidyPath(stringOf(valueAt(job, "root")) ?? outer.base) ?? "";
  const globs = [...outer.globs, ...stringsOf(valueAt(job, "glob"))];
  const excluded = [...outer.excluded, ...exclusions(job, dialect)];
  const inner = [
    ...entriesOf(valueAt(job, "commands")).map(([, command]) => command),
    ...itemsOf(valueAt(job, "jobs")),
    ...itemsOf(valueAt(job, "group.jobs")),
  ];
  const own = usesIn(stringOf(valueAt(job, "run")) ?? "", { folder, base, style: "hook" });
  return [
    ...narrowed(own, [...excluded, ...onlyGlobs(globs, dialect)]),
    ...inner.flatMap((each) => usesOf(each, { folder, dialect, base, globs, excluded })),
  ];
}

export const lefthook: EvidenceSource = {
  rank: Rank.Run,
  files: ["lefthook", ".lefthook", ".config/lefthook"].flatMap((stem) =>
    ["yml", "yaml", "toml", "json", "jsonc"].map((extension) => `${stem}.${extension}`),
  ),
  read: (folder, file) => {
    const config = dataIn(folder, file);
    const dialect = { crossesFolders: valueAt(config, "glob_matcher") !== "doublestar" };
    return {
      uses: entriesOf(config).flatMap(([, hook]) =>
        usesOf(hook, { folder, dialect, base: "", globs: [], excluded: [] }),
      ),
    };
  },
};
