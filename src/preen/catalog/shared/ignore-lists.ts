import type { IgnoreList } from "../../model/ignore";
import { matches } from "../../text/lines";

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

/** Takes a path from the config's folder as a glob: `.`, `./src` or `${configDir}/src`. */
export function fromConfigFolder(path: string): string[] {
  const [bare] = string.gsub(path, "^[$%%][%w_{}%%]+/", "");
  return [matches(bare, "^[./]+$") ? "**" : bare];
}

/** In a list of files to include, the patterns that start with `!` are the ones that exclude. */
export function inverted(pattern: string): string[] {
  const [bare, marks] = string.gsub(pattern, "^!+", "");
  return [marks > 0 ? bare : `!${bare}`];
}

/** A name without a slash is for any depth. */
export function atAnyDepth(name: string): string[] {
  return [name.includes("/") || name.startsWith("!") ? name : `**/${name}`];
}

/** The paths to which a config keeps the project's own command. Given another file, the tool would still take it. */
export function ownPaths(files: string[], keys: string[] | undefined, read = fromConfigFolder): IgnoreList {
  return { files, keys, read, syntax: "glob", only: true, for_auto: true };
}

/** Searching with a Lua pattern may take quadratic time. */
const MAX_CODE_BYTES = 64 * 1024;

/** Reads a config in code: the strings that are written out in what the Lua patterns capture. */
export function stringsAt(patterns: string[], read = fromConfigFolder): (this: void, text: string) => string[] {
  return (text) => {
    if (text.length > MAX_CODE_BYTES) throw `it is larger than ${MAX_CODE_BYTES / 1024} KiB`;
    const { codeTokens, stringsIn } = lazy<typeof import("../../text/code-tokens")>();
    const found: string[] = [];
    for (const pattern of patterns) {
      for (const [code = ""] of string.gmatch(text, pattern)) {
        const [ok, tokens] = pcall(codeTokens, code);
        if (ok) found.push(...stringsIn(tokens));
      }
    }
    return found.flatMap((each) => read(each));
  };
}
