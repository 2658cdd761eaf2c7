import { matches } from "./lines";

/** A control character other than a space, one beyond ASCII, or a byte that is part of none. */
const SPECIAL = `[^\t-\r -~][${string.char(0x80)}-${string.char(0xbf)}]*`;

/** Between tokens and at a line's end, formatters take these for spaces. */
const SPACES = [0x85, 0xa0, 0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff];

/** Python's formatters trim these. */
const DOCSTRING = ['"""', "'''", '^%s+"[^"]*"$'];

function isSpace(code: number): boolean {
  return SPACES.includes(code) || (code >= 0x2000 && code <= 0x200a);
}

function countInQuotes(text: string, character: string): number {
  let count = 0;
  for (const [line = ""] of string.gmatch(text, "[^\n]+")) {
    if (!matches(line, character) || DOCSTRING.some((pattern) => matches(line, pattern))) continue;
    for (const [, inside = ""] of string.gmatch(line, "([\"'`])(.-)%1")) count += string.gsub(inside, character, "")[1];
  }
  return count;
}

function describe(character: string): string {
  const code = string.format("U+%04X", vim.fn.char2nr(character));
  const printable = character.length > 1 && vim.fn.strtrans(character) === character;
  return printable ? `"${character}" (${code})` : code;
}

/** Which special character was lost, gained or swapped for another. Their case may change. */
export function characterDamage(before: string, after: string): string | undefined {
  const counts = new LuaMap<string, number>();
  for (const [each = ""] of string.gmatch(before, SPECIAL)) counts.set(each, (counts.get(each) ?? 0) - 1);
  for (const [each = ""] of string.gmatch(after, SPECIAL)) counts.set(each, (counts.get(each) ?? 0) + 1);
  const folded = new LuaMap<string, number>();
  for (const [each, count] of counts) {
    // Vimscript takes no NUL.
    const small = each.length > 1 && string.byte(each) !== 0 ? vim.fn.tolower(each) : string.sub(each, 1, 1);
    folded.set(small, (folded.get(small) ?? 0) + count);
  }
  const [lost, gained]: [string[], string[]] = [[], []];
  // Each entity such as `&hellip;` may have become its character.
  let spelledOut = string.gsub(before, "&%w+;", "")[1] - string.gsub(after, "&%w+;", "")[1];
  for (const [each, count] of folded) {
    if (count === 0) continue;
    if (count > 0 && count <= spelledOut) {
      spelledOut -= count;
      continue;
    }
    const isLayout = each.length > 1 && isSpace(vim.fn.char2nr(each));
    if (isLayout && countInQuotes(before, each) === countInQuotes(after, each)) continue;
    (count < 0 ? lost : gained).push(each === "\0" ? "U+0000" : describe(each));
  }
  table.sort(lost);
  table.sort(gained);
  if (lost[0] === undefined) return gained[0] === undefined ? undefined : `added the character ${gained[0]}`;
  return gained[0] === undefined ? `lost the character ${lost[0]}` : `lost ${lost[0]} and added ${gained[0]}`;
}
