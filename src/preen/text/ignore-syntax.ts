// Compiles the patterns of an ignore list, in each of the syntaxes that tools use.
import { automatonOf } from "./automaton";
import { parseGlob, type GlobDialect } from "./glob";
import { ignoreList } from "./ignore-list";
import { regexMatcher } from "./regex";

/** For a path from the list's folder: ignored, taken back, or not named. */
export type Verdict = (this: void, path: string) => boolean | undefined;

const GLOB: GlobDialect = { extended: true };
const FNMATCH: GlobDialect = { crossesFolders: true };

/** Tries each folder of a path, once for all its files, and then the path. */
function byEachStep(names: (this: void, step: string, isFolder: boolean) => boolean): Verdict {
  const known = new LuaMap<string, boolean>();
  function inNamedFolder(path: string): boolean {
    const [folder] = string.match(path, "^(.*)/");
    if (folder === undefined) return false;
    const isNamed = known.get(folder) ?? (inNamedFolder(folder) || names(folder, true));
    known.set(folder, isNamed);
    return isNamed;
  }
  return (path) => inNamedFolder(path) || names(path, false) || undefined;
}

function lastName(path: string): string {
  return string.match(path, "^.*/(.*)")[0] ?? path;
}

function bare(pattern: string): string {
  return string.gsub(string.gsub(pattern, "^%./", "")[0], "(.)/$", "%1")[0];
}

/** To the tools too, a glob that is not well formed matches nothing. */
function wellFormed(glob: string, dialect: GlobDialect): boolean {
  return pcall(parseGlob, glob, dialect)[0];
}

function gitignore(lines: string[]): Verdict {
  const dialect = { noBraces: true };
  const list = ignoreList(lines.filter((line) => !line.includes("[") || wellFormed(line, dialect)));
  if (list.unreadable !== undefined) throw list.unreadable;
  return (path) => list.matches(path) || undefined;
}

function glob(patterns: string[]): Verdict {
  const rules = patterns
    .map((pattern) => ({ ignores: !pattern.startsWith("!"), glob: bare(string.gsub(pattern, "^!", "")[0]) }))
    .filter((rule) => wellFormed(rule.glob, GLOB))
    .flatMap((rule) => [rule, { ...rule, glob: `${rule.glob}/**` }]);
  const lastMatch = automatonOf(rules.map((rule) => parseGlob(rule.glob, GLOB)));
  return (path) => rules[lastMatch(path) ?? -1]?.ignores;
}

function fnmatch(patterns: string[], triesNames: boolean): Verdict {
  const globs = patterns.filter((pattern) => wellFormed(pattern, FNMATCH));
  // `./name` is anchored, and `*/name` also matches at the top, since the tools see `./name` there.
  const lastMatch = automatonOf(globs.map((each) => parseGlob(string.gsub(each, "(.)/$", "%1")[0], FNMATCH)));
  const forms = (step: string) => [step, `./${step}`, ...(triesNames ? [lastName(step)] : [])];
  return byEachStep((step) => forms(step).some((form) => lastMatch(form) !== undefined));
}

function regex(patterns: string[], subjectOf: (this: void, step: string, isFolder: boolean) => string): Verdict {
  const tests = patterns.map((pattern) => {
    const { matches, unreadable } = regexMatcher(pattern);
    if (matches === undefined) throw unreadable;
    return matches;
  });
  return byEachStep((step, isFolder) => tests.some((test) => test(subjectOf(step, isFolder))));
}

/** Each throws the reason if the patterns cannot be read. */
export const IGNORE_SYNTAXES = {
  gitignore: (patterns: string[]) => gitignore(patterns),
  glob: (patterns: string[]) => glob(patterns),
  fnmatch: (patterns: string[]) => fnmatch(patterns, false),
  "fnmatch-name": (patterns: string[]) => fnmatch(patterns, true),
  regex: (patterns: string[]) => regex(patterns, (step, isFolder) => (isFolder ? `${step}/` : step)),
  "regex-rooted": (patterns: string[]) => regex(patterns, (step, isFolder) => (isFolder ? `/${step}/` : `/${step}`)),
  "regex-name": (patterns: string[]) => regex(patterns, lastName),
};
