import type { Launch } from "../model/launcher";
import { matches } from "../text/lines";

/** One word for a POSIX shell. */
export function quotePosix(word: string): string {
  return matches(word, "^[%w_@%%+=:,./-]+$") ? word : `'${string.gsub(word, "'", "'\\''")[0]}'`;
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
