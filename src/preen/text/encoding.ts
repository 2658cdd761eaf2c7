// Between lines in UTF-8 and the bytes of a file.
import { contains, matches, stripBom, toLines, toText } from "./lines";

/** How a text is stored. */
export interface Encoding {
  /** As 'fileencoding' names it, unless it is UTF-8. */
  charset?: string;
  bom: boolean;
  newline: string;
  /** Whether the last line had a line end when it was read. */
  endsInNewline: boolean;
  /** Whether a save gives the last line a line end in any case. */
  addsNewline: boolean;
}

export const UTF8_BOM = string.char(0xef, 0xbb, 0xbf);

const NON_ASCII = `[${string.char(0x80)}-${string.char(0xff)}]`;
const CHARACTER = `[^${string.char(0x80)}-${string.char(0xbf)}][${string.char(0x80)}-${string.char(0xbf)}]*`;

/** Longer marks first, since one starts like another. */
const WIDE_MARKS: [string, string][] = [
  [string.char(0xff, 0xfe, 0, 0), "ucs-4le"],
  [string.char(0, 0, 0xfe, 0xff), "ucs-4"],
  [string.char(0xff, 0xfe), "utf-16le"],
  [string.char(0xfe, 0xff), "utf-16"],
];

/** The lines with the line ends that the file had when it was read, in UTF-8. */
export function textAsRead({ newline, endsInNewline }: Encoding, lines: readonly string[]): string {
  return endsInNewline ? toText(lines, newline) : table.concat(lines as string[], newline);
}

/** The lines with the line ends that a save would write, in UTF-8. */
export function textAsSaved(encoding: Encoding, lines: readonly string[]): string {
  return encoding.addsNewline ? toText(lines, encoding.newline) : textAsRead(encoding, lines);
}

/** The bytes in a unit of UTF-16 or UTF-32, which we convert ourselves: `vim.iconv` takes them for UTF-8. */
function unitWidth(charset: string): number | undefined {
  if (vim.startswith(charset, "utf-16") || vim.startswith(charset, "ucs-2")) return 2;
  return vim.startswith(charset, "utf-32") || vim.startswith(charset, "ucs-4") ? 4 : undefined;
}

function fromWide(bytes: string, width: number, littleEndian: boolean): string {
  const points: number[] = [];
  for (let at = 1; at + width - 1 <= bytes.length; at += width) {
    let unit = 0;
    for (const index of $range(0, width - 1))
      unit = unit * 256 + string.byte(bytes, at + (littleEndian ? width - 1 - index : index));
    const high = points[points.length - 1] ?? 0;
    if (unit >= 0xdc00 && unit < 0xe000 && high >= 0xd800 && high < 0xdc00) {
      points[points.length - 1] = 0x10000 + (high - 0xd800) * 1024 + (unit - 0xdc00);
    } else points.push(unit);
  }
  return vim.fn.list2str(points);
}

function toWide(text: string, width: number, littleEndian: boolean): string {
  const unit = (value: number) => {
    const bytes = string.char(0, math.floor(value / 65536), math.floor(value / 256) % 256, value % 256);
    return littleEndian ? string.reverse(string.sub(bytes, -width)) : string.sub(bytes, -width);
  };
  return string.gsub(text, CHARACTER, (character) => {
    const point = character.length === 1 ? string.byte(character) : vim.fn.char2nr(character);
    if (width === 4 || point < 0x10000) return unit(point);
    return unit(0xd800 + math.floor((point - 0x10000) / 1024)) + unit(0xdc00 + (point % 1024));
  })[0];
}

export function toUtf8(bytes: string, charset: string | undefined): string {
  if (charset === undefined) return bytes;
  const width = unitWidth(charset);
  if (width === undefined) return vim.iconv(bytes, charset, "utf-8") ?? bytes;
  return fromWide(bytes, width, vim.endswith(charset, "le"));
}

export function fromUtf8(text: string, charset: string | undefined): string {
  if (charset === undefined) return text;
  const width = unitWidth(charset);
  if (width === undefined) return vim.iconv(text, "utf-8", charset) ?? "";
  return toWide(text, width, vim.endswith(charset, "le"));
}

/** A stored copy of a text, read as the text was. */
export function decodeFile({ charset, newline }: Encoding, bytes: string): string[] {
  const text = toUtf8(bytes, charset);
  return toLines(stripBom(newline === "\n" ? text : string.gsub(text, newline, "\n")[0]));
}

/** The bytes of a file, from a text that has its line ends already. */
export function encodeText({ charset, bom }: Encoding, text: string): string {
  return fromUtf8(bom ? UTF8_BOM + text : text, charset);
}

/** Whether a save could write these lines without losing a character. */
export function fitsEncoding({ charset }: Encoding, lines: readonly string[]): boolean {
  if (charset === undefined || unitWidth(charset) !== undefined) return true;
  const text = table.concat(lines as string[], "\n");
  return toUtf8(fromUtf8(text, charset), charset) === text;
}

export function isUtf8(bytes: string): boolean {
  for (const [run = ""] of string.gmatch(bytes, `${NON_ASCII}+`)) {
    let owed = 0;
    for (const at of $range(1, run.length)) {
      const byte = string.byte(run, at);
      if (byte >= 0xf8 || byte < 0xc0 !== owed > 0) return false;
      owed = byte < 0xc0 ? owed - 1 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    }
    if (owed > 0) return false;
  }
  return true;
}

/** UTF-16 or UTF-32, if the bytes start with its mark. */
export function wideCharsetOf(bytes: string): string | undefined {
  return WIDE_MARKS.find(([mark]) => vim.startswith(bytes, mark))?.[1];
}

function guessCharset(bytes: string, candidates: readonly string[]): string | undefined {
  for (const charset of candidates) {
    if (charset === "utf-8" || charset === "utf8") {
      if (isUtf8(bytes)) return undefined;
    } else if (!["ucs-bom", "default", ""].includes(charset) && unitWidth(charset) === undefined) {
      const text = vim.iconv(bytes, charset, "utf-8");
      if (text !== undefined && fromUtf8(text, charset) === bytes) return charset;
    }
  }
  return undefined;
}

/** How Neovim would read these bytes, given the entries of 'fileencodings' and 'fileformats'. */
export function detectEncoding(bytes: string, charsets: readonly string[], formats: readonly string[]): Encoding {
  const wide = wideCharsetOf(bytes);
  const bom = wide !== undefined || vim.startswith(bytes, UTF8_BOM);
  const charset = bom || !matches(bytes, NON_ASCII) ? wide : guessCharset(bytes, charsets);
  const text = toUtf8(bytes, wide);
  let newline = "\n";
  if (!contains(text, "\n")) newline = formats.includes("mac") && contains(text, "\r") ? "\r" : "\n";
  else if (contains(text, "\r\n") && !vim.startswith(text, "\n") && !matches(text, "[^\r]\n")) newline = "\r\n";
  return {
    charset,
    bom,
    newline,
    endsInNewline: stripBom(text) === "" || vim.endswith(text, newline),
    addsNewline: true,
  };
}
