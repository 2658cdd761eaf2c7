import { characterEnd, characterStart } from "./columns";
import { matches } from "./lines";

/** As `charclass()` numbers them. Scripts such as Hiragana have higher numbers of their own. */
const WORD = 2;
const EMOJI = 3;

function isInWord(character: string): boolean {
  if (character.length <= 1) return matches(character, "^[A-Za-z0-9_'-]");
  const kind = vim.fn.charclass(character);
  return character === "’" || kind === WORD || kind > EMOJI;
}

/** Each byte column at which the line has the text. */
export function columnsOf(line: string, text: string): number[] {
  const columns: number[] = [];
  let [found] = string.find(line, text, 1, true);
  while (found !== undefined && text !== "") {
    columns.push(found - 1);
    [found] = string.find(line, text, found + 1, true);
  }
  return columns;
}

/** Each byte column at which the line has the word, and not as part of a longer one in any script. */
export function wordColumns(line: string, word: string): number[] {
  return columnsOf(line, word).filter((col) => {
    const end = col + word.length;
    const before = col === 0 ? "" : string.sub(line, characterStart(line, col - 1) + 1, col);
    return !isInWord(before) && !isInWord(string.sub(line, end + 1, characterEnd(line, end)));
  });
}
