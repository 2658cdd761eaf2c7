import type { Launch } from "../model/launcher";
import { matches } from "../text/lines";

/** One word for a POSIX shell. */
export function quotePosix(word: string): string {
  return matches(word, "^[%w_@%%+=:,./-]+$") ? word : `'${string.gsub(word, "'", "'\\''")[0]}'`;
}

/** One argument as the C runtime on Windows splits a command line. */
function quoteWindowsArgument(word: string): string {
  const [escaped] = string.gsub(word, '(\\*)"', '%1%1\\"');
  return `"${string.gsub(escaped, "(\\+)$", "%1%1")[0]}"`;
}

/** Puts a caret before all that cmd.exe treats specially, quotes included, so that it never enters a quoted state. */
function escapeForCmd(text: string): string {
  return string.gsub(text, '[()%%!^"<>&|;, ]', "^%0")[0];
}

/**
 * The line that makes cmd.exe run a `.cmd` or `.bat` shim with exactly these arguments.
 * A shim passes them on with `%*`, so cmd.exe parses them twice and they are escaped twice.
 */
export function cmdShimLine(argv: readonly string[]): string {
  return argv
    .map((word, index) => {
      if (matches(word, "[\r\n]")) throw "cmd.exe cannot pass an argument with a line break; run the program itself";
      if (index === 0) return escapeForCmd(string.gsub(word, "/", "\\")[0]);
      return escapeForCmd(escapeForCmd(quoteWindowsArgument(word)));
    })
    .join(" ");
}

export interface Command {
  argv: string[];
  cwd?: string;
  env?: Record<string, string | number>;
  clearEnv?: boolean;
  /** Still to be applied, by `launched`. */
  launch?: Launch;
}

/** A line break in a word would not survive being shown on one line. */
function quoteVisibly(word: string): string {
  if (!matches(word, "%c")) return quotePosix(word);
  const escape = (char: string) => (char === "\n" ? "\\n" : string.format("\\%03o", string.byte(char)));
  return `$'${string.gsub(word, "[%c'\\]", escape)[0]}'`;
}

/** A line to paste into a POSIX shell. */
export function commandLine({ argv, cwd, env }: Command): string {
  const words: string[] = [];
  for (const [name, value] of pairs(env ?? {})) words.push(`${name}=${quoteVisibly(tostring(value))}`);
  table.sort(words);
  for (const word of argv) words.push(quoteVisibly(word));
  return (cwd === undefined ? "" : `cd ${quoteVisibly(cwd)} && `) + words.join(" ");
}
