// Tools get UTF-8, which a text must not contradict, and which must not turn half a character into a space.
import { declarationIn, declaring, namesUtf8, type Declaration } from "../text/declarations";
import { fromUtf8, toUtf8 } from "../text/encoding";
import { withoutStandIns, withStandIns } from "../text/guessed-bytes";
import { contains, isBlank, matches, toLines, toText } from "../text/lines";
import { mainFiletype } from "../util/filetypes";
import type { Document } from "./document";

export interface ToolText {
  text: string;
  /** The tool's answer in the document's own form. It throws if there is none. */
  restore: (this: void, answer: string) => string;
}

const EIGHT_BIT = ["^latin%d", "^iso%-8859", "^cp125%d", "^cp[48]%d%d", "^koi8", "^macroman"];
const DECLARING_LINES = 3;
const NON_ASCII = `[${string.char(0xc2)}-${string.char(0xf4)}][${string.char(0x80)}-${string.char(0xbf)}]+`;

/** The encoding that the document was read in for want of a better one, since it fits any bytes. */
function fallbackCharset(document: Document): string | undefined {
  const { charset } = document.encoding();
  if (charset === undefined || !EIGHT_BIT.some((pattern) => matches(charset, pattern))) return undefined;
  return vim.split(vim.o.fileencodings, ",").includes(charset) ? charset : undefined;
}

function foreignDeclaration(document: Document, text: string): Declaration | undefined {
  const declaration = declarationIn(text, mainFiletype(document.filetype));
  return declaration === undefined || namesUtf8(declaration) ? undefined : declaration;
}

function recode(text: string, from: string, to: string): string {
  return toUtf8(fromUtf8(text, from), to);
}

/** The declared encoding, if the bytes are valid in it. iconv's Shift-JIS has no backslash, and Windows' has. */
function trueCharset(text: string, guess: string, { charset }: Declaration): string | undefined {
  const name = matches(string.lower(charset), "^s%a*[_-]?jis$") ? "cp932" : string.lower(charset);
  if (vim.iconv("\\~", name, "utf-8") !== "\\~" || matches(name, "^u[tc]")) return undefined;
  return recode(recode(text, guess, name), name, guess) === text ? name : undefined;
}

/** The encoding that Neovim guessed, unless the text bears it out or names its own. */
export function guessedCharset(document: Document, text: string): string | undefined {
  const guess = fallbackCharset(document);
  const declaration = guess === undefined ? undefined : foreignDeclaration(document, text);
  return declaration !== undefined && trueCharset(text, guess ?? "", declaration) !== undefined ? undefined : guess;
}

/** An XML parser spells out references, whose characters the declared encoding may lack. */
function withNewCharactersAsReferences(answer: string, text: string): string {
  const isOld = new LuaSet<string>();
  for (const [character = ""] of string.gmatch(text, NON_ASCII)) isOld.add(character);
  return string.gsub(answer, NON_ASCII, (each) => (isOld.has(each) ? each : `&#${vim.fn.char2nr(each)};`))[0];
}

/** The text in true UTF-8 and saying so, if it declares another encoding. */
function agreeingText(document: Document, text: string): ToolText {
  const declaration = foreignDeclaration(document, text);
  if (declaration === undefined || (!declaration.isXml && !matches(text, NON_ASCII))) {
    return { text, restore: (answer) => answer };
  }
  const guess = fallbackCharset(document);
  const charset = guess === undefined ? undefined : trueCharset(text, guess, declaration);
  const decoded = guess === undefined || charset === undefined ? text : recode(text, guess, charset);
  const restore = (answer: string) => {
    if (isBlank(answer)) return answer;
    const found = declarationIn(answer, mainFiletype(document.filetype));
    if (found === undefined) throw `it removed the declaration of ${declaration.charset}, so the text was left alone`;
    let restored = declaring(answer, found, declaration.charset);
    if (declaration.isXml && !contains(string.lower(declaration.charset), "utf"))
      restored = withNewCharactersAsReferences(restored, decoded);
    if (guess === undefined || charset === undefined) return restored;
    const stored = recode(restored, charset, guess);
    if (recode(stored, guess, charset) !== restored) throw `the result has characters that ${charset} cannot hold`;
    return stored;
  };
  return { text: declaring(decoded, declaration, declaration.utf8), restore };
}

/** The lines as a linter gets them. */
export function linesToLint(document: Document, lines: string[]): string[] {
  if (foreignDeclaration(document, toText(lines.slice(0, DECLARING_LINES))) === undefined) return lines;
  return toLines(agreeingText(document, toText(lines)).text);
}

/** The text as a formatter gets it. */
export function textToFormat(document: Document, text: string): ToolText {
  const agreeing = agreeingText(document, text);
  if (guessedCharset(document, text) === undefined) return agreeing;
  return { text: withStandIns(agreeing.text), restore: (answer) => agreeing.restore(withoutStandIns(answer)) };
}
