import type { IgnoreList } from "../../model/ignore";

/** A file in the syntax of .gitignore. Each of the flags names another file in its place, or switches it off. */
export function ignoreFile(name: string, ...flags: string[]): IgnoreList {
  return { files: [name], syntax: "gitignore", unless_flags: flags };
}

/** The items of a value such as `a, b`, which may go on over several lines. */
export function commaSeparated(value: string): string[] {
  return vim
    .split(value, "[,\n]")
    .map((item) => vim.trim(item))
    .filter((item) => item !== "" && !item.startsWith("#"));
}

/** Python's configs take each of these keys with `-` or `_`. */
export function pythonKeys(sections: string[], names: string[]): string[] {
  const spellings = names.flatMap((name) => (name.includes("-") ? [name, string.gsub(name, "%-", "_")[0]] : [name]));
  return sections.flatMap((section) => spellings.map((name) => `${section}.${name}`));
}
