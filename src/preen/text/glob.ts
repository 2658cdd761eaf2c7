import type { Pattern } from "./automaton";
import { matcherOf, parseRegex, type Matcher } from "./regex";

export interface GlobDialect {
  /** `*` and `?` match `/` too, as in Python's fnmatch, lefthook and treefmt. */
  crossesFolders?: boolean;
  /** `{a,b}` is plain text, as in .gitignore. */
  noBraces?: boolean;
  /** `@(a|b)`, `+(a)`, `?(a)`, `*(a)`, `!(a)` and `(a|b)`, as in most JavaScript tools. */
  extended?: boolean;
}

const MAX_LENGTH = 4096;
const MAX_EXPANSION = 16 * MAX_LENGTH;
const MAX_DEPTH = 20;
const NAMED_CLASSES: Record<string, string | undefined> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  digit: "0-9",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  xdigit: "0-9A-Fa-f",
};

function literal(text: string): string {
  return string.gsub(text, "%p", "\\%0")[0];
}

/** A glob that matches just this text. */
export const escapeGlob = (text: string): string => string.gsub(text, "[][*?{}()!@+\\]", "\\%0")[0];

function bracketToRegex(body: string): string {
  const [named] = string.gsub(body, "%[:(%l+):%]", (name) => NAMED_CLASSES[name] ?? error(`[:${name}:] is unknown`, 0));
  return string.gsub(string.gsub(named, "^!", "^")[0], "\\([^%ps])", "%1")[0];
}

function toRegex(glob: string, { crossesFolders, noBraces, extended }: GlobDialect): string {
  if (glob.length > MAX_LENGTH) throw "it is too long";
  const one = crossesFolders === true ? "." : "[^/]";
  let at = 1;

  function take(pattern: string): string | undefined {
    const [found] = string.match(glob, pattern, at);
    if (found !== undefined) at += found.length;
    return found;
  }

  function bracket(): string {
    const start = at;
    take("^[!^]");
    take("^%]");
    while ((take("^%[:%l+:%]") ?? take("^\\.") ?? take("^[^]]")) !== undefined);
    if (take("^%]") === undefined) throw "a [ is not closed";
    const set = `[${bracketToRegex(string.sub(glob, start, at - 2))}]`;
    // Looking ahead is slow, and few sets could match a slash.
    return crossesFolders === true || string.find(set, "^%[[%w_][%w_-]*%]$")[0] !== undefined ? set : `(?!/)${set}`;
  }

  function stars(startsName: boolean, closers: string): string {
    const isDouble = (take("^%*+") ?? "").length > 1 && startsName && crossesFolders !== true;
    if (isDouble && take("^/") !== undefined) return "(?:.*/)?";
    const endsGlob = at > glob.length || closers.includes(string.sub(glob, at, at));
    return isDouble && endsGlob ? ".*" : `${one}*`;
  }

  function choices(separator: string, closer: string, startsName: boolean, depth: number): string {
    if (depth > MAX_DEPTH) throw "it is nested too deeply";
    const parts: string[] = [];
    do parts.push(sequence(separator + closer, startsName, depth + 1));
    while (take(`^%${separator}`) !== undefined);
    if (take(`^%${closer}`) === undefined) throw `a ${closer} is missing`;
    return `(?:${parts.join("|")})`;
  }

  function sequence(closers: string, startsFirstName: boolean, depth: number): string {
    const start = at;
    let regex = "";
    while (at <= glob.length && !closers.includes(string.sub(glob, at, at))) {
      const startsName = at === start ? startsFirstName : string.sub(glob, at - 1, at - 1) === "/";
      const opening = extended === true ? take("^[@+?*!]?%(") : undefined;
      if (opening === "!(") {
        const excluded = choices("|", ")", startsName, depth);
        const rest = sequence(closers, false, depth + 1);
        if (rest.length > MAX_EXPANSION) throw "it is too large";
        regex += `(?!${excluded}${rest}$)${one}*${rest}`;
      } else if (opening !== undefined)
        regex += choices("|", ")", startsName, depth) + (string.match(opening, "[+?*]")[0] ?? "");
      else if (noBraces !== true && take("^{") !== undefined) regex += choices(",", "}", startsName, depth);
      else if (take("^%[") !== undefined) regex += bracket();
      else if (take("^%?") !== undefined) regex += one;
      else if (string.sub(glob, at, at) === "*") regex += stars(startsName, closers);
      else regex += literal(string.sub(take("^\\?.") ?? "", -1));
    }
    return regex;
  }

  return `(?s)${sequence("", true, 0)}$`;
}

/** Throws the reason if it cannot be read. */
export function parseGlob(glob: string, dialect: GlobDialect = {}): Pattern {
  const [ok, pattern] = pcall(() => parseRegex(toRegex(glob, dialect)));
  if (ok) return pattern;
  throw `${string.sub(glob, 1, 80)}: ${pattern}`;
}

/** Tests whether a whole path, with `/` between its names, matches any of the globs. Wildcards match leading dots. */
export function globMatcher(globs: string[], dialect: GlobDialect = {}): Matcher {
  return matcherOf(() => globs.map((glob) => parseGlob(glob, dialect)));
}
