// flake8 obeys a `noqa` even inside a string, so the strings must be known.
import { CODE_PLACES } from "./code";
import type { CommentPlaces } from "./language";

interface LineEnd {
  /** The quotes of a string that is still open. */
  quotes?: string;
  commentCol?: number;
}

function endOf(line: string, open: string | undefined): LineEnd {
  let quotes = open;
  let [at] = string.find(line, "[\\#'\"]");
  while (at !== undefined) {
    const character = string.sub(line, at, at);
    let length = 1;
    if (character === "\\") length = 2;
    else if (quotes !== undefined) {
      if (string.sub(line, at, at + quotes.length - 1) === quotes) [length, quotes] = [quotes.length, undefined];
    } else if (character === "#") return { commentCol: at - 1 };
    else {
      const triple = string.rep(character, 3);
      quotes = string.sub(line, at, at + 2) === triple ? triple : character;
      length = quotes.length;
    }
    [at] = string.find(line, "[\\#'\"]", at + length);
  }
  return { quotes };
}

/** The first row from `from` on at whose end a comment can stand, and where its comment starts. */
function nextFreeEnd(lines: readonly string[], from: number): [number, number] | undefined {
  let open: string | undefined;
  for (const [number, line] of ipairs(lines)) {
    const { quotes, commentCol } = endOf(line, open);
    open = quotes;
    const goesOn = quotes !== undefined || (commentCol === undefined && vim.endswith(line, "\\"));
    if (number > from && !goesOn) return [number - 1, commentCol ?? line.length];
  }
  return undefined;
}

export const PYTHON_PLACES: CommentPlaces = {
  ...CODE_PLACES,
  above: (lines, row) =>
    row === 0 || nextFreeEnd(lines, row - 1)?.[0] === row - 1 ? CODE_PLACES.above(lines, row) : undefined,
  after: (lines, row) => {
    const end = nextFreeEnd(lines, row);
    return end === undefined || CODE_PLACES.after(lines, end[0]) === undefined ? undefined : end;
  },
  prefersAfter: true,
};
