/** A place in a text that is read from the start. Patterns are Lua's, and begin with `^`. */
export interface Scanner {
  text: string;
  at: number;
}

export function peek({ text, at }: Scanner, pattern: string): boolean {
  return string.find(text, pattern, at)[0] !== undefined;
}

/** Moves past what the pattern matches here, and gives it. */
export function take(scanner: Scanner, pattern: string): string | undefined {
  const [first, last] = string.find(scanner.text, pattern, scanner.at);
  if (first === undefined || last === undefined) return undefined;
  scanner.at = last + 1;
  return string.sub(scanner.text, first, last);
}

/** Moves past `pattern` if it is here. */
export function skip(scanner: Scanner, pattern: string): boolean {
  return take(scanner, pattern) !== undefined;
}

export function atEnd({ text, at }: Scanner): boolean {
  return at > text.length;
}

export function fail({ text, at }: Scanner, problem: string): never {
  throw `line ${string.gsub(string.sub(text, 1, at - 1), "\n", "")[1] + 1}: ${problem}`;
}

/** Moves past the next `closer`, and gives the text before it. With `escapes`, a backslash hides the next character. */
export function takeUntil(scanner: Scanner, closer: string, escapes = false): string {
  const { text, at: start } = scanner;
  for (let from = start; ;) {
    const [found] = string.find(text, closer, from, true);
    if (found === undefined) fail(scanner, `a closing ${closer} is missing`);
    let slashes = 0;
    while (escapes && found - slashes > start && string.byte(text, found - slashes - 1) === 92) slashes++;
    from = found + 1;
    if (slashes % 2 === 1) continue;
    scanner.at = found + closer.length;
    return string.sub(text, start, found - 1);
  }
}

const ESCAPES: Record<string, string | undefined> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const CODE_DIGITS: Record<string, number | undefined> = { x: 2, u: 4, U: 8 };

/** Resolves the backslashes that JSON, TOML, YAML and JavaScript have in common. */
export function unescape(text: string): string {
  return string.gsub(text, "\\(.)(%x*)", (letter, digits) => {
    const count = CODE_DIGITS[letter];
    const code = count === undefined || digits.length < count ? undefined : tonumber(string.sub(digits, 1, count), 16);
    if (code === undefined || code > 0x10ffff) return (ESCAPES[letter] ?? letter) + digits;
    return vim.fn.nr2char(code) + string.sub(digits, (count ?? 0) + 1);
  })[0];
}
