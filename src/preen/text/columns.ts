import { byteAt, isContinuation } from "./flat-text";

/**
 * What a column counts. A `grapheme` is a character with its accents, or a whole emoji.
 * `tab-expanded` is code points with tabs advancing to the next tab stop;
 * `display` is the same, with wide characters counting two. A `cell` is as `display`, but counts each grapheme once.
 * The other units expand tabs only when given a tab width.
 */
export type ColumnUnit = "byte" | "codepoint" | "utf16" | "grapheme" | "tab-expanded" | "display" | "cell";

const TAB = 9;
const EMOJI_CLASS = 3;
const JOINER = "\u200d";
const SKIN_TONE = { first: 0x1f3fb, last: 0x1f3ff };
const FLAG_LETTER = { first: 0x1f1e6, last: 0x1f1ff };

/** The offset of the first byte of the character that holds byte `col`. */
export function characterStart(line: string, col: number): number {
  let start = col;
  while (start > 0 && col - start < 3 && isContinuation(byteAt(line, start))) start--;
  return start;
}

/** The offset just past the character that holds byte `col`. */
export function characterEnd(line: string, col: number): number {
  let end = math.min(col + 1, line.length);
  while (isContinuation(byteAt(line, end))) end++;
  return end;
}

/** How a tool counts a tab. */
export interface Tabs {
  tab_width?: number;
  tab_stops?: boolean;
}

function tabWidthIn(unit: ColumnUnit, tabs: Tabs | undefined): number {
  if (tabs?.tab_width !== undefined) return tabs.tab_width;
  return unit === "tab-expanded" || unit === "display" || unit === "cell" ? 8 : 1;
}

function isAmong({ first, last }: { first: number; last: number }, character: string): boolean {
  const point = vim.fn.char2nr(character);
  return point >= first && point <= last;
}

/** Emoji are told here, since Neovim 0.10 joins only accents. */
function continuesGrapheme(line: string, start: number, end: number): boolean {
  if (start === 0) return false;
  const character = string.sub(line, start + 1, end);
  if (character === JOINER || isAmong(SKIN_TONE, character)) return true;
  if (isAmong(FLAG_LETTER, character)) {
    let letters = 0;
    while (
      start > 4 * letters + 3 &&
      isAmong(FLAG_LETTER, string.sub(line, start - 4 * letters - 3, start - 4 * letters))
    )
      letters++;
    return letters % 2 === 1;
  }
  const followsJoiner = string.sub(line, characterStart(line, start - 1) + 1, start) === JOINER;
  return (followsJoiner && vim.fn.charclass(character) === EMOJI_CLASS) || vim.fn.strcharlen(`a${character}`) === 1;
}

function characterWidth(line: string, start: number, end: number, unit: ColumnUnit, column: number, tabWidth: number) {
  if (end - start === 1) return string.byte(line, end) === TAB ? tabWidth - (column % tabWidth) : 1;
  if (unit === "byte") return end - start;
  if (unit === "grapheme") return continuesGrapheme(line, start, end) ? 0 : 1;
  if (unit === "utf16") return end - start === 4 ? 2 : 1;
  if (unit === "cell" && continuesGrapheme(line, start, end)) return 0;
  return unit === "display" || unit === "cell" ? vim.api.nvim_strwidth(string.sub(line, start + 1, end)) : 1;
}

/** The byte offset of the character at a 0-based column, clamped to the line. */
export function byteOffset(line: string, column: number, unit: ColumnUnit, tabs?: Tabs): number {
  const tabWidth = tabWidthIn(unit, tabs);
  if (column <= 0) return 0;
  if (unit === "byte" && tabWidth === 1) return column >= line.length ? line.length : characterStart(line, column);
  let counted = 0;
  let start = 0;
  while (start < line.length) {
    const end = characterEnd(line, start);
    counted += characterWidth(line, start, end, unit, tabs?.tab_stops === false ? 0 : counted, tabWidth);
    if (counted > column) break;
    start = end;
  }
  return start;
}

/** How many columns the first `bytes` bytes of the line take. */
export function columnCount(line: string, bytes: number, unit: ColumnUnit, tabs?: Tabs): number {
  const tabWidth = tabWidthIn(unit, tabs);
  const limit = math.min(bytes, line.length);
  if (unit === "byte" && tabWidth === 1) return limit;
  let counted = 0;
  let start = 0;
  while (start < limit) {
    const end = characterEnd(line, start);
    counted += characterWidth(line, start, end, unit, tabs?.tab_stops === false ? 0 : counted, tabWidth);
    start = end;
  }
  return counted;
}
