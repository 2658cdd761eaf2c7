// Counts of bytes, which settle most questions about a tool's answer in one pass over it.

/** By byte, how many more the answer has than the text. Capital letters count as small ones. */
export type Surplus = LuaTable<number, number>;

const CASE_DISTANCE = 32;

function addBytes(counts: Surplus, text: string, step: number): void {
  for (const at of $range(1, text.length)) {
    const byte = string.byte(text, at);
    counts.set(byte, counts.get(byte) + step);
  }
}

export function surplusOf(text: string, answer: string): Surplus {
  const counts: Surplus = new LuaTable();
  for (const byte of $range(0, 255)) counts.set(byte, 0);
  addBytes(counts, text, -1);
  addBytes(counts, answer, 1);
  for (const capital of $range(string.byte("A"), string.byte("Z"))) {
    counts.set(capital + CASE_DISTANCE, counts.get(capital + CASE_DISTANCE) + counts.get(capital));
    counts.set(capital, 0);
  }
  return counts;
}

function isLevel(surplus: Surplus, first: number, last: number): boolean {
  for (const byte of $range(first, last)) if (surplus.get(byte) !== 0) return false;
  return true;
}

export function keepsDigits(surplus: Surplus): boolean {
  return isLevel(surplus, string.byte("0"), string.byte("9"));
}

export function keepsLettersAndDigits(surplus: Surplus): boolean {
  return isLevel(surplus, string.byte("a"), string.byte("z")) && keepsDigits(surplus);
}

/** Control characters other than spaces, and all that is not ASCII. */
export function keepsSpecialCharacters(surplus: Surplus): boolean {
  return isLevel(surplus, 0, 8) && isLevel(surplus, 14, 31) && isLevel(surplus, 127, 255);
}

/** A bracket that came or went without its partner. Not parentheses, which stand alone in `case` and in lists. */
export function unpairedBracket(surplus: Surplus): string | undefined {
  return ["{}", "[]"].find((pair) => surplus.get(string.byte(pair, 1)) !== surplus.get(string.byte(pair, 2)));
}

const ENDING_LETTERS = 32;

/** The text without spaces, punctuation and capitals. */
export function letters(text: string): string {
  return string.lower(string.gsub(text, "[%s%p]+", "")[0]);
}

/** Whether an answer that may still be on its way already reaches the end of the text. */
export function reachesTheEnd(text: string, answer: string): boolean {
  const surplus = surplusOf(text, answer);
  const unclosed = surplus.get(string.byte("(")) > surplus.get(string.byte(")"));
  if (!vim.endswith(answer, "\n") || unclosed || unpairedBracket(surplus) !== undefined) return false;
  const [old, updated] = [letters(text), letters(answer)];
  if (keepsLettersAndDigits(surplus) && old.length === updated.length) return true;
  if (vim.startswith(old, updated)) return false;
  if (surplus.get(string.byte("\n")) === 0) return true;
  // A text that repeats itself has its last words in the middle too.
  const ending = string.sub(old, -ENDING_LETTERS);
  return vim.endswith(updated, ending) && string.find(old, ending, 1, true)[1] === old.length;
}
