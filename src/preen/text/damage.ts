// What an answer has done to a text that no formatter of its kind would. Each finding completes "it ...".
import { keepsDigits, keepsLettersAndDigits, keepsSpecialCharacters, surplusOf, unpairedBracket } from "./census";
import { withoutEscapes } from "./escapes";
import { contains } from "./lines";
import { characterDamage } from "./lost-characters";
import { firstLine, quoted, wordCounts, wordDamage, type Pace } from "./lost-words";

const REPLACEMENT_CHARACTER = "\uFFFD";
const LONGEST_MESSAGE = 2 ** 14;
const FEWEST_WORDS = 4;

/** For a tool that only lays text out. */
export function layoutDamage(text: string, answer: string, pace: Pace): string | undefined {
  const surplus = surplusOf(text, answer);
  const [sameWords, sameCharacters] = [keepsLettersAndDigits(surplus), keepsSpecialCharacters(surplus)];
  if (sameWords && sameCharacters && unpairedBracket(surplus) === undefined) return undefined;

  const [before, after] = [withoutEscapes(text), withoutEscapes(answer)];
  pace();
  const left = before === text && after === answer ? surplus : surplusOf(before, after);
  const damage =
    (keepsLettersAndDigits(left)
      ? undefined
      : (messageInPlace(text, answer) ?? wordDamage(before, after, !keepsDigits(left), pace))) ??
    (keepsSpecialCharacters(left) ? undefined : characterDamage(before, after));
  const pair = unpairedBracket(left);
  return damage ?? (pair === undefined ? undefined : `added or lost one half of a pair of ${pair}`);
}

function shareIn(words: LuaMap<string, number>, others: LuaMap<string, number>) {
  let [distinct, shared, total] = [0, 0, 0];
  for (const [word, count] of words) {
    [distinct, total] = [distinct + 1, total + count];
    if (others.has(word)) shared++;
  }
  return { distinct, total, share: shared / distinct };
}

function messageInPlace(text: string, answer: string): string | undefined {
  if (answer.length > LONGEST_MESSAGE) return undefined;
  const [before, after] = [wordCounts(string.lower(text)), wordCounts(string.lower(answer))];
  const [old, updated] = [shareIn(before, after), shareIn(after, before)];
  // A spelling corrector may replace every word, each by one.
  if (old.distinct < FEWEST_WORDS || updated.distinct < 2 || old.total === updated.total) return undefined;
  return old.share < 0.2 && updated.share < 0.5
    ? `printed ${quoted(firstLine(answer))} in place of the text`
    : undefined;
}

/** For a tool that may rewrite parts of the text. */
export function contentDamage(text: string, answer: string): string | undefined {
  if (contains(answer, REPLACEMENT_CHARACTER) && !contains(withoutEscapes(text), REPLACEMENT_CHARACTER)) {
    return "replaced characters that it could not read by U+FFFD";
  }
  return messageInPlace(text, answer);
}
