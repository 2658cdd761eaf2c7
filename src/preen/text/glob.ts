import type { Pattern } from "./automaton";
import { matcherOf, parseRegex, type Matcher } from "./regex";
import { atEnd, peek, skip, take } from "./scanner";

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

function bracketToRegex(body: string): string {
  const [named] = string.gsub(body, "%[:(%l+):%]", (name) => NAMED_CLASSES[name] ?? error(`[:${name}:] is unknown`, 0));
  return string.gsub(string.gsub(named, "^!", "^")[0], "\\([^%ps])", "%1")[0];
}

function toRegex(glob: string, { crossesFolders, noBraces, extended }: GlobDialect): string {
  if (glob.length > MAX_LENGTH) throw "it is too long";
  const one = crossesFolders === true ? "." : "[^/]";
  const scanner = { text: glob, at: 1 };

  function bracket(): string {
    const start = scanner.at;
    take(scanner, "^[!^]");
    take(scanner, "^%]");
    while ((take(scanner, "^%[:%l+:%]") ?? take(scanner, "^\\.") ?? take(scanner, "^[^]]")) !== undefined);
    if (!skip(scanner, "^%]")) throw "a [ is not closed";
    const set = `[${bracketToRegex(string.sub(glob, start, scanner.at - 2))}]`;
    // Looking ahead is slow, and few sets could match a slash.
    return crossesFolders === true || string.find(set, "^%[[%w_][%w_-]*%]$")[0] !== undefined ? set : `(?!/)${set}`;
  }

  function stars(startsName: boolean, closers: string): string {
    const isDouble = (take(scanner, "^%*+") ?? "").length > 1 && startsName && crossesFolders !== true;
    if (isDouble && skip(scanner, "^/")) return "(?:.*/)?";
    const endsGlob = atEnd(scanner) || closers.includes(string.sub(glob, scanner.at, scanner.at));
    return isDouble && endsGlob ? ".*" : `${one}*`;
  }

  function choices(separator: string, closer: string, startsName: boolean, depth: number): string {
    if (depth > MAX_DEPTH) throw "it is nested too deeply";
    const parts: string[] = [];
    do parts.push(sequence(separator + closer, startsName, depth + 1));
    while (skip(scanner, `^%${separator}`));
    if (!skip(scanner, `^%${closer}`)) throw `a ${closer} is missing`;
    return `(?:${parts.join("|")})`;
  }

  function sequence(closers: string, startsFirstName: boolean, depth: number): string {
    const start = scanner.at;
    let regex = "";
    while (!atEnd(scanner) && !closers.includes(string.sub(glob, scanner.at, scanner.at))) {
      const startsName =
        scanner.at === start ? startsFirstName : string.sub(glob, scanner.at - 1, scanner.at - 1) === "/";
      const opening = extended === true ? take(scanner, "^[@+?*!]?%(") : undefined;
      if (opening === "!(") {
        const excluded = choices("|", ")", startsName, depth);
        const rest = sequence(closers, false, depth + 1);
        if (rest.length > MAX_EXPANSION) throw "it is too large";
        regex += `(?!${excluded}${rest}$)${one}*${rest}`;
      } else if (opening !== undefined)
        regex += choices("|", ")", startsName, depth) + (string.match(opening, "[+?*]")[0] ?? "");
      else if (noBraces !== true && skip(scanner, "^{")) regex += choices(",", "}", startsName, depth);
      else if (skip(scanner, "^%[")) regex += bracket();
      else if (skip(scanner, "^%?")) regex += one;
      else if (peek(scanner, "^%*")) regex += stars(startsName, closers);
      else regex += literal(string.sub(take(scanner, "^\\?.") ?? "", -1));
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
