// Enough of JavaScript, Gradle and Nix to find the strings and the brackets in a config file without running it.
import { MAX_NESTING, type Data } from "./data";
import { atEnd, fail, peek, skip, take, takeUntil, unescape, type Scanner } from "./scanner";

export interface Token {
  kind: "string" | "word" | "mark" | "group";
  /** A string's value, or a group's opening bracket. */
  text: string;
  /** What stands between a group's brackets. */
  inner: Token[];
}

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** Returns whether a token follows. */
function skipBlank(scanner: Scanner, lineComment: string): boolean {
  while (
    skip(scanner, "^%s+") ||
    skip(scanner, lineComment) ||
    (skip(scanner, "^/%*") && takeUntil(scanner, "*/") !== undefined)
  );
  return !atEnd(scanner);
}

function quoted(scanner: Scanner, isNix: boolean): string | undefined {
  const long = isNix ? take(scanner, "^''") : (take(scanner, '^"""') ?? take(scanner, "^'''"));
  if (long !== undefined) return takeUntil(scanner, long);
  const quote = take(scanner, isNix ? '^"' : "^[\"'`]");
  return quote === undefined ? undefined : unescape(takeUntil(scanner, quote, true));
}

/** Throws the line and the reason if a string or a bracket is not closed. */
export function codeTokens(text: string, language: "c-like" | "nix" = "c-like"): Token[] {
  const scanner = { text, at: 1 };
  const isNix = language === "nix";
  const [lineComment, word] = isNix ? ["^#[^\n]*", "^[%w_][%w_'-]*"] : ["^//[^\n]*", "^[%w_$]+"];

  function group(closer: string | undefined, depth: number): Token[] {
    if (depth > MAX_NESTING) fail(scanner, "it is nested too deeply");
    const tokens: Token[] = [];
    while (skipBlank(scanner, lineComment)) {
      const kind = peek(scanner, word) ? "word" : "string";
      const value = take(scanner, word) ?? quoted(scanner, isNix);
      // A backslash is in a regular expression, where it hides a bracket or a slash.
      const mark = value ?? take(scanner, "^\\.") ?? take(scanner, "^.") ?? "";
      if (value !== undefined) tokens.push({ kind, text: value, inner: [] });
      else if (mark === closer) return tokens;
      else if (mark in CLOSERS) tokens.push({ kind: "group", text: mark, inner: group(CLOSERS[mark], depth + 1) });
      else tokens.push({ kind: "mark", text: mark, inner: [] });
    }
    return closer === undefined ? tokens : fail(scanner, `a closing ${closer} is missing`);
  }

  return group(undefined, 0);
}

/** Every string among the tokens, however deep. */
export function stringsIn(tokens: Token[]): string[] {
  return tokens.flatMap(({ kind, text, inner }) => (kind === "string" ? [text] : stringsIn(inner)));
}

/** The runs of tokens between one mark and the next. */
export function splitAt(tokens: Token[], mark: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === "mark" && token.text === mark) parts.push([]);
    else parts[parts.length - 1]?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function literalOf(tokens: Token[]): Data {
  const [first] = tokens;
  if (first?.kind !== "group") return tokens.map(({ text }) => text).join("");
  const parts = splitAt(first.inner, ",");
  if (first.text === "[") return parts.map((part) => literalOf(part));
  return Object.fromEntries(
    parts.map(([key, colon, ...value]) => {
      if (
        key === undefined ||
        colon?.text !== ":" ||
        (value[0]?.kind !== "word" && value[0]?.kind !== "mark" && value.length !== 1)
      )
        throw `a colon or a comma is missing after "${key?.text ?? ""}"`;
      return [key.text, literalOf(value)];
    }),
  );
}

/** JSON that may have comments and trailing commas, with every scalar as a string. Throws if it cannot be read. */
export function parseJsonc(text: string): Data {
  return literalOf(codeTokens(text));
}
