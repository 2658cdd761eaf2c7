import { keepsLettersAndDigits, surplusOf } from "./census";
import { matches } from "./lines";

/** Lets the editor breathe between the passes over a long text. */
export type Pace = (this: void) => void;

type Counts = LuaMap<string, number>;

/** Keywords, prefixes and pragmas that a language lets a formatter write or leave out. */
const OPTIONAL_WORDS =
  "any as begin c cdata do e end fn format fun function in l merge namespace null o self then u var";

/** Where a formatter may write or drop any word. */
const LABELS = [
  // The name of what is being closed.
  "</[^>\n]*",
  "}[ \t;)]*/[/*][^\n]*",
  "%f[%a]end%a* +[%w_]+ *[%w_]*",
  // The numbers of a list.
  "\n[ \t>*+-]*%d+[.)]",
  "<%?xml[^>]*",
  "\n%%yaml [^\n]*",
  "&%w+;",
  "type=.text/%a+",
  "//go:build[^\n]*",
  "// %+build[^\n]*",
  "use [^;{\n]*{%s*}",
];

/** Where a formatter merges or splits declarations, so that a word comes more or less often. */
const REPEATS = [
  "use [^;\n]*;",
  "use [^;{\n]*%b{}",
  "import[ \t]*%b()",
  ...["import", "include", "using", "derive", "language", "load%("].map((keyword) => `${keyword}[^\n]*`),
];

/** One word of fewer letters may be an optional one that is not listed. */
const LONG_WORD = 5;
const MANY_WORDS = 3;
const FEW_LETTERS = 24;
const LONGEST_QUOTE = 60;

export function quoted(text: string): string {
  const shown = vim.fn.strtrans(string.gsub(vim.trim(text), "%z", "")[0]);
  const start = vim.fn.strcharpart(shown, 0, LONGEST_QUOTE);
  return `"${start}${start === shown ? "" : "..."}"`;
}

export function firstLine(text: string): string {
  return string.match(text, "%S[^\n]*")[0] ?? "";
}

export function lastLine(text: string): string {
  let end = text.length;
  while (end > 0 && matches(string.sub(text, end, end), "%s")) end--;
  let start = end;
  while (start > 0 && string.byte(text, start) !== 10) start--;
  return string.sub(text, start + 1, end);
}

/** `1.50`, `.15e1` and `1_5` have the same digits. */
function significantDigits(number: string): string {
  return string.match(string.gsub(number, "%D", "")[0], "[1-9].*[1-9]")[0] ?? string.match(number, "[1-9]")[0] ?? "";
}

/** The words and numbers of a text in small letters. */
export function wordCounts(text: string, withNumbers = true): Counts {
  const [counts, numbers] = [new LuaMap<string, number>(), new LuaMap<string, number>()];
  const plain = withNumbers && matches(text, "[%d.]e[%d+-]") ? string.gsub(text, "(%d%.?)e[+-]?%d+", "%1")[0] : text;
  for (const [word = ""] of string.gmatch(plain, "[a-z]+")) counts.set(word, (counts.get(word) ?? 0) + 1);
  if (!withNumbers) return counts;
  for (const [each = ""] of string.gmatch(plain, "%d[%d_]*%.?%d*")) numbers.set(each, (numbers.get(each) ?? 0) + 1);
  for (const [number, count] of numbers) {
    const digits = significantDigits(number);
    if (digits !== "") counts.set(digits, (counts.get(digits) ?? 0) + count);
  }
  return counts;
}

function wordsAt(patterns: readonly string[], texts: readonly string[], pace: Pace): Counts {
  const found: string[] = [];
  for (const text of texts) {
    for (const pattern of patterns) {
      pace();
      for (const [part = ""] of string.gmatch(text, pattern)) found.push(part);
    }
  }
  return wordCounts(table.concat(found, "\n"));
}

/** One of the two texts, by what it has and the other lacks. */
interface Side {
  text: string;
  counts: Counts;
  /** The words that it has more often, and by how many. */
  extra: Counts;
}

function extraWords(counts: Counts, others: Counts): Counts {
  const extra = new LuaMap<string, number>();
  for (const [word, count] of counts)
    if (count > (others.get(word) ?? 0)) extra.set(word, count - (others.get(word) ?? 0));
  return extra;
}

function sortedWords(counts: Counts): string[] {
  const words = vim.tbl_keys(counts);
  table.sort(words);
  return words;
}

function spelledOut(counts: Counts): string {
  return table.concat(sortedWords(counts).map((word) => string.rep(word, counts.get(word) ?? 0)));
}

function lettersIn(counts: Counts): number {
  let letters = 0;
  for (const [word, count] of counts) letters += word.length * count;
  return letters;
}

/** A line of the text that has the word, to show the user. */
function lineWith(text: string, word: string): string {
  const [at] = string.find(string.lower(text), `%f[%w]${word}%f[%W]`);
  if (at === undefined) return word;
  return lastLine(string.sub(text, 1, string.find(text, "\n", at, true)[0]));
}

/** What one side has too much of, completing "it lost" or "it added". */
function excess({ text, counts, extra }: Side, other: Side): string | undefined {
  const words = sortedWords(extra);
  const unique = words.filter((word) => !other.counts.has(word));
  const [letters, allLetters] = [lettersIn(extra), lettersIn(counts)];
  const isMuch = letters > allLetters / 3 || (letters > allLetters / 10 && letters > FEW_LETTERS);
  const edge = [firstLine(text), lastLine(text)].find((line) => {
    const inLine = sortedWords(wordCounts(string.lower(line)));
    return inLine.length > 0 && inLine.every((word) => extra.has(word));
  });
  const isSlight = words.length < MANY_WORDS && unique.length < 2 && (unique[0] ?? "").length < LONG_WORD;
  if (edge === undefined && !isMuch && isSlight) return undefined;
  const example = quoted(edge ?? lineWith(text, unique[0] ?? words[0] ?? ""));
  return isMuch ? `${math.ceil((100 * letters) / allLetters)}% of the text, such as ${example}` : `text in ${example}`;
}

/** Which words were lost, gained or swapped for others. Their order and case may change. */
export function wordDamage(before: string, after: string, digitsDiffer: boolean, pace: Pace): string | undefined {
  const texts = [`\n${string.lower(before)}`, `\n${string.lower(after)}`] as const;
  const oldCounts = wordCounts(texts[0], digitsDiffer);
  pace();
  const newCounts = wordCounts(texts[1], digitsDiffer);
  const old: Side = { text: before, counts: oldCounts, extra: extraWords(oldCounts, newCounts) };
  const updated: Side = { text: after, counts: newCounts, extra: extraWords(newCounts, oldCounts) };
  const excuse = (words: Counts, mayVanish: boolean) => {
    for (const [word] of words) {
      if (mayVanish || (oldCounts.has(word) && newCounts.has(word)))
        for (const { extra } of [old, updated]) extra.delete(word);
    }
  };
  // A long string may be broken within a word.
  const isSettled = () => keepsLettersAndDigits(surplusOf(spelledOut(old.extra), spelledOut(updated.extra)));
  if (isSettled()) return undefined;
  excuse(wordCounts(OPTIONAL_WORDS), true);
  if (isSettled()) return undefined;
  excuse(wordsAt(LABELS, texts, pace), true);
  if (isSettled()) return undefined;
  excuse(wordsAt(REPEATS, texts, pace), false);
  if (isSettled()) return undefined;

  const [lost, gained] = [sortedWords(old.extra), sortedWords(updated.extra)];
  if (lost[0] !== undefined && gained[0] !== undefined) {
    return `lost ${quoted(lost[0])} and added ${quoted(gained[0])}, in ${quoted(lineWith(after, gained[0]))}`;
  }
  const damage = gained[0] === undefined ? excess(old, updated) : excess(updated, old);
  return damage === undefined ? undefined : `${gained[0] === undefined ? "lost" : "added"} ${damage}`;
}
