// The encoding that a text names in itself, which XML parsers, Python and Ruby obey.
import { matches } from "./lines";

export interface Declaration {
  charset: string;
  /** Where the name is, counted from 1 and inclusive. */
  first: number;
  last: number;
  /** How to name UTF-8 there. */
  utf8: string;
  isXml: boolean;
}

/** Python's spelling is one that no linter takes for a line to remove. */
const CODING_LINES: Record<string, string | undefined> = { python: "utf_8", pyrex: "utf_8", ruby: "utf-8" };

const XML = "^<%?xml%s[^>]-encoding%s*=%s*[\"']()([%w._-]+)";
const CODING = "[ \t\f]*#[^\n]-coding[:=][ \t]*()([%w._-]+)";

function declarationAt(text: string, pattern: string, utf8: string): Declaration | undefined {
  const [at, charset] = string.match(text, pattern);
  const first = tonumber(at);
  if (first === undefined || charset === undefined) return undefined;
  return { charset, first, last: first + charset.length - 1, utf8, isXml: pattern === XML };
}

export function declarationIn(text: string, filetype: string): Declaration | undefined {
  const utf8 = CODING_LINES[filetype];
  if (utf8 === undefined) return declarationAt(text, XML, "UTF-8");
  return (
    declarationAt(text, `^${CODING}`, utf8) ??
    declarationAt(text, `^[ \t\r]*\n${CODING}`, utf8) ??
    declarationAt(text, `^[ \t]*#[^\n]*\n${CODING}`, utf8)
  );
}

export function namesUtf8({ charset }: Declaration): boolean {
  return matches(string.lower(charset), "^utf[_-]?8");
}

export function declaring(text: string, { first, last }: Declaration, charset: string): string {
  return string.sub(text, 1, first - 1) + charset + string.sub(text, last + 1);
}
