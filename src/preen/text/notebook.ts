// Finds the code of a Jupyter notebook's cells in its JSON.
import { decodeJson } from "../util/json";
import { fromPieces, literalPiece, type CountedLines, type Piece } from "./counted-lines";
import { matches } from "./lines";

/** The inside of a JSON string, as it is written. */
type Literal = Piece;

function closingQuote(line: string, from: number): number {
  let at = from;
  for (;;) {
    const [found] = string.find(line, '["\\]', at);
    if (found === undefined) return line.length + 1;
    if (string.sub(line, found, found) === '"') return found;
    at = found + 2;
  }
}

/** The strings of each cell's `source`. */
function sourceLiterals(lines: readonly string[]): Literal[][] {
  const cells: Literal[][] = [];
  const keys: Record<number, string | undefined> = {};
  let depth = 0;
  for (const [number, line] of ipairs(lines)) {
    let [at] = string.find(line, '["{}%[%]]');
    while (at !== undefined) {
      const character = string.sub(line, at, at);
      if (character === '"') {
        const end = closingQuote(line, at + 1);
        const text = string.sub(line, at + 1, end - 1);
        if (string.find(line, "^%s*:", end + 1)[0] !== undefined) keys[depth] = text;
        else if (depth >= 3 && keys[1] === "cells" && keys[3] === "source")
          cells[cells.length - 1]?.push(literalPiece(text, number - 1, at));
        at = end;
      } else if (character === "}" || character === "]") depth--;
      else if (++depth === 3 && keys[1] === "cells") cells.push([]);
      [at] = string.find(line, '["{}%[%]]', at + 1);
    }
  }
  return cells;
}

function nextToken(text: string, at: number): string {
  const patterns = ["^[^\\]+", "^\\u[dD][89abAB]%x%x\\u%x%x%x%x", "^\\u%x%x%x%x", "^\\r\\n", "^\\.?"];
  return patterns.flatMap((pattern) => string.match(text, pattern, at + 1)[0] ?? [])[0] ?? "\\";
}

function cellLines(literals: readonly Literal[]): CountedLines {
  const lines: Piece[][] = [];
  let line: Piece[] = [];
  for (const { text, row, col } of literals) {
    let at = 0;
    while (at < text.length) {
      const written = nextToken(text, at);
      const read = vim.startswith(written, "\\") ? tostring(decodeJson(`"${written}"`)) : written;
      const endsLine = matches(read, "^[\r\n]");
      line.push(endsLine ? literalPiece("", row, col + at) : { ...literalPiece(written, row, col + at), text: read });
      if (endsLine) {
        lines.push(line);
        line = [];
      }
      at += written.length;
    }
  }
  if (line.length > 0) lines.push(line);
  return fromPieces(lines);
}

/** The lines of code in each cell, of whatever kind. */
export function notebookCells(lines: readonly string[]): CountedLines[] {
  return sourceLiterals(lines).map((literals) => cellLines(literals));
}
