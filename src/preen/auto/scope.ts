// The files that a hook, a command or a config covers.
import { globMatcher, type GlobDialect } from "../text/glob";
import { ignoreList } from "../text/ignore-list";
import { matches } from "../text/lines";
import { regexMatcher, type Matcher } from "../text/regex";

export interface Target {
  /** Absolute. */
  name: string;
  filetype: string;
}

/** Why a file is not covered: it is named as an exception, lies outside, or is another kind of file altogether. */
export interface Miss {
  kind: "excluded" | "elsewhere" | "other-type";
  /** Follows the name of the file that says so. */
  reason: string;
}

/** `path` is relative to the folder of the evidence. */
export type Scope = (this: void, path: string, target: Target) => Miss | undefined;

const MAX_SHOWN = 80;
export const JS_GLOBS: GlobDialect = { extended: true };

function shown(patterns: string[]): string {
  const text = vim.trim(string.gsub(patterns.join(", "), "[%s%c]+", " ")[0]);
  return vim.fn.strchars(text) > MAX_SHOWN ? `${vim.fn.strcharpart(text, 0, MAX_SHOWN)}…` : text;
}

export function refusing(reason: string): Scope {
  const miss: Miss = { kind: "excluded", reason };
  return () => miss;
}

export function unreadable(why: string): Scope {
  return refusing(`has a pattern that cannot be read (${why})`);
}

/** Patterns are compiled when a file first needs them. */
function onDemand(patterns: string[], make: (this: void) => Scope): Scope[] {
  let scope: Scope | undefined;
  return patterns.length === 0 ? [] : [(path, target) => (scope ??= make())(path, target)];
}

/** Whether each pattern ends in extensions, and none has this one. */
function areForOtherTypes(patterns: string[], extension: string): boolean {
  return patterns.every((pattern) => {
    const [ending] = string.match(pattern, "%.([^/]*)$", -200);
    return (
      ending !== undefined && matches(ending, "^[^*]*%a") && !matches(ending, `%f[%w]${vim.pesc(extension)}%f[%W]`)
    );
  });
}

/** For a file that none of the patterns names. */
export function outside(patterns: string[], path: string): Miss {
  const [extension = ""] = string.match(path, "%.([^./]*)$");
  return {
    kind: areForOtherTypes(patterns, extension) ? "other-type" : "elsewhere",
    reason: `keeps it to ${shown(patterns)}`,
  };
}

function only(patterns: string[], compile: (this: void) => Matcher): Scope[] {
  return onDemand(patterns, () => {
    const matcher = compile();
    if (matcher.unreadable !== undefined) return unreadable(matcher.unreadable);
    const misses: Record<string, Miss | undefined> = {};
    return (path) => {
      if (matcher.matches(path)) return undefined;
      const [extension = ""] = string.match(path, "%.([^./]*)$");
      return (misses[extension] ??= outside(patterns, path));
    };
  });
}

function except(patterns: string[], compile: (this: void) => Matcher, listsThem = true): Scope[] {
  return onDemand(patterns, () => {
    const matcher = compile();
    if (matcher.unreadable !== undefined) return unreadable(matcher.unreadable);
    const miss: Miss = { kind: "excluded", reason: `excludes the file${listsThem ? ` (${shown(patterns)})` : ""}` };
    return (path) => (matcher.matches(path) ? miss : undefined);
  });
}

export function onlyRegex(source: string | undefined): Scope[] {
  return source === undefined ? [] : only([source], () => regexMatcher(source));
}

/** black puts a slash before the path, and others do not, so `eitherWay` tries both. */
export function exceptRegexes(sources: string[], eitherWay = false): Scope[] {
  return sources.flatMap((source) =>
    except([source], () => {
      const matcher = regexMatcher(source);
      if (!eitherWay || matcher.unreadable !== undefined) return matcher;
      return { matches: (path) => matcher.matches(path) || matcher.matches(`/${path}`) };
    }),
  );
}

export function onlyGlobs(globs: string[], dialect: GlobDialect): Scope[] {
  return only(globs, () => globMatcher(globs, dialect));
}

export function exceptGlobs(globs: string[], dialect: GlobDialect): Scope[] {
  return except(globs, () => globMatcher(globs, dialect));
}

/** Lines as in .gitignore. */
export function exceptListed(lines: string[], dialect?: GlobDialect): Scope[] {
  return except(lines, () => ignoreList(lines, dialect), false);
}

/** Without `.`, `..` and slashes at its ends. Nothing if it leads out of the folder. */
export function tidyPath(path: string): string | undefined {
  const names: string[] = [];
  for (const [name = ""] of string.gmatch(path, "[^/]+")) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name !== ".") names.push(name);
  }
  return names.join("/");
}

/** Files, globs and folders with all that is in them. `!` makes one an exception. */
export function onlyPaths(given: string[]): Scope[] {
  const isException = (path: string) => matches(path, "^![^(]");
  const exceptions = given.filter((each) => isException(each)).map((path) => string.gsub(path, "^!+", "")[0]);
  const paths = given.filter((path) => !isException(path)).map((path) => tidyPath(path) ?? path);
  const isWhole = paths.some((path) => path === "" || matches(path, "^[./]+$"));
  const compile = () =>
    globMatcher(
      paths.flatMap((path) => [path, `${path}/**`]),
      JS_GLOBS,
    );
  return [...exceptPaths(exceptions), ...(isWhole ? [] : only(paths, compile))];
}

/** Globs from the folder, where `!` takes one back. */
function exceptPaths(paths: string[]): Scope[] {
  const anchored = (path: string) =>
    string.gsub(path, "^(!?)(.*)$", (sign, rest) => `${sign}/${tidyPath(rest) ?? rest}`)[0];
  return exceptListed(
    paths.map((each) => anchored(each)),
    JS_GLOBS,
  );
}

/** As `exceptPaths`, but a name without a slash matches at any depth. */
export function exceptNames(names: string[]): Scope[] {
  return exceptListed(
    names.map((name) => string.gsub(name, "^(!?)%./", "%1/")[0]),
    JS_GLOBS,
  );
}

/** The first miss, where one that excludes the file comes before any other. */
export function missIn(scopes: readonly Scope[], path: string, target: Target): Miss | undefined {
  let first: Miss | undefined;
  for (const scope of scopes) {
    const miss = scope(path, target);
    if (miss?.kind === "excluded") return miss;
    if (first === undefined || miss?.kind === "other-type") first = miss ?? first;
  }
  return first;
}

/** Scopes that are relative to a folder further down. */
export function below(base: string, scopes: Scope[]): Scope[] {
  if (base === "") return scopes;
  const miss: Miss = { kind: "elsewhere", reason: `keeps it to ${shown([base])}/` };
  return [
    (path, target) => (path.startsWith(`${base}/`) ? missIn(scopes, string.sub(path, base.length + 2), target) : miss),
  ];
}
