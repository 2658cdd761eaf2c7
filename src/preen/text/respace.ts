import { contains } from "./lines";

function squeezed(text: string): string {
  return string.gsub(text, "%s+", "")[0];
}

/** The offset of a line's `count`th character that is not a space, counted from 1. */
function offsetOfCharacter(line: string, count: number): number {
  let offset = 0;
  for (let seen = 0; seen < count; seen++) offset = string.find(line, "%S", offset + 1)[0] ?? line.length;
  return offset;
}

/** The line with the inner spacing that its text has within one of the formatted lines, if it is there just once. */
export function respacer(formatted: readonly string[]): (line: string) => string {
  const bare = formatted.map((line) => squeezed(line));
  const all = table.concat(bare, "\n");
  return (line) => {
    const text = squeezed(line);
    const [first] = string.find(all, text, 1, true);
    if (text === "" || first === undefined || string.find(all, text, first + 1, true)[0] !== undefined) return line;
    const row = bare.findIndex((each) => contains(each, text));
    const source = formatted[row] ?? "";
    const [start = 1, end = 0] = string.find(bare[row] ?? "", text, 1, true);
    const spaced = string.sub(source, offsetOfCharacter(source, start), offsetOfCharacter(source, end));
    return (string.match(line, "^%s*")[0] ?? "") + spaced + string.sub(line, offsetOfCharacter(line, text.length) + 1);
  };
}
