// Any bytes can be read as Latin-1, so a text that was may be in any encoding, and its "characters" are halves.
import { matches } from "./lines";

const HIGH = `${string.char(0x80)}-${string.char(0xff)}`;
const CONTINUATION = `[${string.char(0x80)}-${string.char(0xbf)}]`;
/** In UTF-8: U+0080 to U+00A0 and U+00AD, which tools take for spaces or controls. */
const FRAGILE = `${string.char(0xc2)}([${string.char(0x80)}-${string.char(0xa0, 0xad)}])`;
/** With the same last byte, these are letters without case that no 8-bit encoding has. */
const STAND_IN = string.char(0xe1, 0x91);

export function withStandIns(text: string): string {
  return string.gsub(text, FRAGILE, `${STAND_IN}%1`)[0];
}

export function withoutStandIns(text: string): string {
  return string.gsub(text, `${STAND_IN}(.)`, `${string.char(0xc2)}%1`)[0];
}

/** Real Latin-1 has its accents one by one, and no C1 controls. */
function seemsMultibyte(text: string): boolean {
  let balance = 0;
  for (const [run = ""] of string.gmatch(text, `[${HIGH}]+`)) {
    const length = string.gsub(run, CONTINUATION, "")[0].length;
    balance += length > 1 || matches(run, FRAGILE) ? length : -1;
  }
  return balance >= 0;
}

/** Whether the answer still has each run of bytes that may be a character. */
export function keepsGuessedBytes(text: string, answer: string): boolean {
  // The second byte of a character in Shift-JIS, GBK or Big5 can be ASCII.
  const pattern = seemsMultibyte(text) ? `[${HIGH}]+[@-~]?` : FRAGILE;
  const kept = new LuaMap<string, number>();
  for (const [run = ""] of string.gmatch(answer, pattern)) kept.set(run, (kept.get(run) ?? 0) + 1);
  for (const [run = ""] of string.gmatch(text, pattern)) {
    const count = kept.get(run) ?? 0;
    if (count === 0) return false;
    kept.set(run, count - 1);
  }
  return true;
}
