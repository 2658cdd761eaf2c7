// Standard output is shared with whatever a tool or its config logs, and some tools adapt it to a terminal.
import { keepsSpecialCharacters, letters, surplusOf } from "./census";
import { contains, splitText, stripBom } from "./lines";
import { firstLine, lastLine } from "./lost-words";

const EDGE_BYTES = 2000;
/** A log line can be the word that the text starts with, so some letters after it count too. */
const BEYOND_LINE = 4;

function firstSign(text: string): string {
  return string.match(text, "%S")[0] ?? "";
}

export function keepsCharacters(text: string, printed: string): boolean {
  return keepsSpecialCharacters(surplusOf(stripBom(text), stripBom(printed)));
}

/** Whether an answer starts or ends otherwise than the text, as it would with a log line. */
export function hasOtherEdges(text: string, printed: string): boolean {
  const [start, end] = [string.sub(printed, 1, EDGE_BYTES / 2), string.sub(printed, -EDGE_BYTES / 2)];
  const [head, tail] = [letters(firstLine(start)).length, letters(lastLine(end)).length];
  const opening = head === 0 ? "" : string.sub(letters(start), 1, head + BEYOND_LINE);
  const closing = tail === 0 ? "" : string.sub(letters(end), -tail - BEYOND_LINE);
  return (
    (vim.startswith(printed, "\n") && !vim.startswith(text, "\n")) ||
    (head === 0 && firstSign(printed) !== firstSign(text)) ||
    !vim.startswith(letters(string.sub(text, 1, EDGE_BYTES)), opening) ||
    !vim.endswith(letters(string.sub(text, -EDGE_BYTES)), closing)
  );
}

/** Plain ASCII, without the two characters that are printed for the signs for warning and information. */
function certainPart(text: string): string {
  return string.gsub(string.gsub(text, "[^\t\n -~]", "")[0], "[!i]", "")[0];
}

/** Whether printing this text, between any log lines, could have given what was printed. */
export function explains(text: string, printed: string): boolean {
  return contains(certainPart(printed), certainPart(text));
}

/** Without the first and last lines that another run of the tool printed too, which are therefore no part of the text. */
export function withoutLog(printed: string, log: string, text: string): string {
  const [lines, logged] = [splitText(printed), splitText(log)];
  const isSame = (line: string | undefined, other: string | undefined) =>
    line !== undefined &&
    other !== undefined &&
    (line === "" || !contains(`\n${text}`, `\n${line}\n`)) &&
    string.gsub(line, "%d+", "")[0] === string.gsub(other, "%d+", "")[0];
  // Both end in a line break, which leaves an empty entry.
  let [first, last, logEnd] = [0, lines.length - 2, logged.length - 2];
  while (first <= logEnd && isSame(lines[first], logged[first])) first++;
  while (logEnd >= first && last >= first && lines[last] !== "" && isSame(lines[last], logged[logEnd])) {
    [last, logEnd] = [last - 1, logEnd - 1];
  }
  return table.concat([...lines.slice(first, last + 1), lines[lines.length - 1] ?? ""], "\n");
}
