// Regular expressions as Python reads them, without back-references and conditions.
import { automatonOf, codePoints, type Pattern, type Ranges } from "./automaton";
import { atEnd, peek, skip, take } from "./scanner";

/** A test of paths, or the reason why the pattern cannot be read. */
export type Matcher = { matches: (this: void, path: string) => boolean; unreadable?: undefined } | Unreadable;
export interface Unreadable {
  matches?: undefined;
  unreadable: string;
}

const MAX_DEPTH = 40;
const MAX_COUNT = 1000;
const CHARACTER = `^.[${string.char(0x80)}-${string.char(0xbf)}]*`;

function rangesOf(pairs: string): Ranges {
  const ranges: Ranges = [];
  for (const [first, last] of string.gmatch(pairs, "(.)(.)"))
    ranges.push([string.byte(first ?? ""), string.byte(last ?? "")]);
  return ranges;
}

const WORD: Ranges = [...rangesOf("09AZ__az"), [0xc0, 0x10ffff]];
const CLASSES: Record<string, Ranges | undefined> = { d: rangesOf("09"), s: rangesOf("\t\r  "), w: WORD };
const CONTROLS: Record<string, string | undefined> = { f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function set(ranges: Ranges, negated = false): Pattern {
  return { kind: "set", ranges, negated };
}

function complement(ranges: Ranges): Ranges {
  const bounds = [-1, ...ranges.flat(), 0x200000];
  return [...ranges, []].map((_, index) => [(bounds[index * 2] ?? 0) + 1, (bounds[index * 2 + 1] ?? 0) - 1]);
}

function withOtherCase(ranges: Ranges): Ranges {
  return ranges.flatMap(([first, last]): Ranges => [
    [first, last],
    [math.max(first, 65) + 32, math.min(last, 90) + 32],
    [math.max(first, 97) - 32, math.min(last, 122) - 32],
  ]);
}

function wordEdge(isEdge: boolean): Pattern {
  const look = (back: number, isWord: boolean): Pattern => ({ kind: "look", part: set(WORD), back, negated: !isWord });
  const sides = (isWord: boolean): Pattern => ({ kind: "all", parts: [look(1, isWord), look(0, isWord !== isEdge)] });
  return { kind: "any", parts: [sides(true), sides(false)] };
}

function widthOf(pattern: Pattern): number {
  if (pattern.kind === "set") return 1;
  if (pattern.kind === "all") return pattern.parts.reduce((sum, part) => sum + widthOf(part), 0);
  if (pattern.kind === "repeat" && pattern.least === pattern.most) return pattern.least * widthOf(pattern.part);
  if (pattern.kind !== "any" && pattern.kind !== "repeat") return 0;
  const widths = pattern.kind === "any" ? pattern.parts.map((part) => widthOf(part)) : [];
  if (widths[0] !== undefined && widths.every((width) => width === widths[0])) return widths[0];
  throw "a look-behind has no fixed width";
}

/** Throws the reason if it cannot be read. */
export function parseRegex(source: string): Pattern {
  const scanner = { text: source, at: 1 };
  let flags = "";

  /** Returns whether the present alternative goes on. */
  function skipComments(): boolean {
    while (
      skip(scanner, "^%(%?#[^)]*%)") ||
      (flags.includes("x") && (skip(scanner, "^%s+") || skip(scanner, "^#[^\n]*")))
    );
    return peek(scanner, "^[^|)]");
  }

  /** One character, or a class such as `\d`. */
  function character(): Ranges {
    const isEscaped = skip(scanner, "^\\");
    const hex = isEscaped ? (take(scanner, "^x%x%x") ?? take(scanner, "^u%x%x%x%x")) : undefined;
    let text = hex ?? take(scanner, CHARACTER);
    if (text === undefined) throw "it ends too early";
    if (isEscaped && hex === undefined && string.find(text, "^[0-9A-Za-z]")[0] !== undefined) {
      const [named, control] = [CLASSES[string.lower(text)], CONTROLS[text]];
      if (named !== undefined) return text === string.lower(text) ? named : complement(named);
      if (control === undefined) throw `\\${text} is not supported`;
      text = control;
    }
    const code = (hex === undefined ? codePoints(text)[0] : tonumber(string.sub(hex, 2), 16)) ?? 0;
    return [[code, code]];
  }

  function single([range, more]: Ranges): number {
    if (range === undefined || more !== undefined || range[0] !== range[1]) throw "a range ends in a class";
    return range[0];
  }

  function bracket(): Pattern {
    const negated = skip(scanner, "^%^");
    const ranges: Ranges = [];
    do {
      const first = character();
      if (!peek(scanner, "^%-[^%]]")) {
        ranges.push(...first);
      } else {
        skip(scanner, "^%-");
        const range: [number, number] = [single(first), single(character())];
        if (range[0] > range[1]) throw "a range runs backwards";
        ranges.push(range);
      }
    } while (!skip(scanner, "^%]"));
    return set(flags.includes("i") ? withOtherCase(ranges) : ranges, negated);
  }

  function group(depth: number): Pattern {
    const look = take(scanner, "^%?<?[=!]");
    const opening = look ?? take(scanner, "^%?[isx]*:") ?? take(scanner, "^%?P<[%w_]+>");
    if (opening === undefined && skip(scanner, "^%?")) throw `(?${take(scanner, "^.") ?? ""} is not supported`;
    const outerFlags = flags;
    flags += string.match(opening ?? "", "^%?(%l*):")[0] ?? "";
    const part = alternatives(depth + 1);
    flags = outerFlags;
    if (!skip(scanner, "^%)")) throw "a ( is not closed";
    if (look === undefined) return part;
    return { kind: "look", part, negated: look.endsWith("!"), back: look.includes("<") ? widthOf(part) : 0 };
  }

  function atom(depth: number): Pattern {
    if (skip(scanner, "^%(")) return group(depth);
    if (skip(scanner, "^%[")) return bracket();
    if (skip(scanner, "^%.")) return set(flags.includes("s") ? [] : rangesOf("\n\n"), true);
    if ((take(scanner, "^%^") ?? take(scanner, "^\\A")) !== undefined) return { kind: "start" };
    if ((take(scanner, "^%$") ?? take(scanner, "^\\[Zz]")) !== undefined) return { kind: "end" };
    const edge = take(scanner, "^\\[bB]");
    if (edge !== undefined) return wordEdge(edge === "\\b");
    if (skip(scanner, "^[*+?]")) throw "a repeat follows nothing that can repeat";
    return set(flags.includes("i") ? withOtherCase(character()) : character());
  }

  function repeated(part: Pattern): Pattern {
    skipComments();
    const count = take(scanner, "^[*+?]") ?? take(scanner, "^{%d+}") ?? take(scanner, "^{%d*,%d*}");
    if (count === undefined) return part;
    take(scanner, "^%?");
    const least = count === "+" ? 1 : (tonumber(string.match(count, "^{(%d*)")[0]) ?? 0);
    const most = count === "?" ? 1 : tonumber(string.match(count, "(%d*)}$")[0]);
    if (math.max(least, most ?? 0) > MAX_COUNT || least > (most ?? least)) throw `${count} is out of range`;
    return { kind: "repeat", part, least, most };
  }

  function alternatives(depth: number): Pattern {
    if (depth > MAX_DEPTH) throw "it is nested too deeply";
    const choices: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (skipComments()) parts.push(repeated(atom(depth)));
      choices.push({ kind: "all", parts });
    } while (skip(scanner, "^|"));
    return { kind: "any", parts: choices };
  }

  for (let given = take(scanner, "^%(%?[imsux]+%)"); given !== undefined; given = take(scanner, "^%(%?[imsux]+%)"))
    flags += given;
  const pattern = alternatives(0);
  if (!atEnd(scanner)) throw "a ) closes nothing";
  return pattern;
}

/** Tests whether the start of a path matches any of the patterns that `read` gives or throws for. */
export function matcherOf(read: (this: void) => Pattern[], maxNodes?: number): Matcher {
  const [ok, automaton] = pcall(() => automatonOf(read(), maxNodes));
  return ok ? { matches: (path) => automaton(path) !== undefined } : { unreadable: automaton };
}

/** Matches anywhere in a path, like `re.search`. */
export function regexMatcher(source: string): Matcher {
  const anything: Pattern = { kind: "repeat", part: set([], true), least: 0 };
  // Counted repeats must not make much of a short pattern, since a file can hold many.
  return matcherOf(() => [{ kind: "all", parts: [anything, parseRegex(source)] }], 1000 + 20 * source.length);
}
