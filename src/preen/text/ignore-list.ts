// Lists in the syntax of .gitignore.
import { automatonOf, type Automaton, type Pattern } from "./automaton";
import { parseGlob, type GlobDialect } from "./glob";
import type { Unreadable } from "./regex";

export interface IgnoreList {
  /** Whether a file is ignored, itself or by one of its folders. The path is relative to the list's folder. */
  matches: (this: void, path: string) => boolean;
  /** What the last line that names this very path says, if one does. For lists that build on one another. */
  verdict: (this: void, path: string, isFolder: boolean) => boolean | undefined;
  unreadable?: undefined;
}

interface Rule {
  pattern: Pattern;
  ignores: boolean;
  onlyFolders: boolean;
}

function ruleOf(line: string, dialect: GlobDialect): Rule | undefined {
  let last = line.length;
  while (last > 0 && string.find(line, "^[ \r]", last)[0] !== undefined) last -= 1;
  const text = string.sub(line, 1, string.sub(line, last, last + 1) === "\\ " ? last + 1 : last);
  if (text === "" || text.startsWith("#")) return undefined;
  const ignores = !text.startsWith("!");
  const onlyFolders = text.endsWith("/");
  const glob = string.sub(text, ignores ? 1 : 2, onlyFolders ? -2 : -1);
  const anchored = glob.includes("/") ? string.gsub(glob, "^/", "")[0] : `**/${glob}`;
  return { pattern: parseGlob(anchored, dialect), ignores, onlyFolders };
}

function compile(lines: string[], dialect: GlobDialect): IgnoreList {
  const rules = lines.flatMap((line) => ruleOf(line, dialect) ?? []);
  const fileRules = rules.filter((rule) => !rule.onlyFolders);
  const [forFolders, forFiles] = [rules, fileRules].map((each) => automatonOf(each.map((rule) => rule.pattern))) as [
    Automaton,
    Automaton,
  ];
  const ignoredFolders = new LuaMap<string, boolean>();

  function verdict(path: string, isFolder: boolean): boolean | undefined {
    return (isFolder ? rules[forFolders(path) ?? -1] : fileRules[forFiles(path) ?? -1])?.ignores;
  }

  function inIgnoredFolder(path: string): boolean {
    const [folder] = string.match(path, "^(.*)/");
    if (folder === undefined) return false;
    const ignored = ignoredFolders.get(folder) ?? (inIgnoredFolder(folder) || verdict(folder, true) === true);
    ignoredFolders.set(folder, ignored);
    return ignored;
  }

  return { verdict, matches: (path) => inIgnoredFolder(path) || verdict(path, false) === true };
}

/** From a file's text, or from its lines. */
export function ignoreList(
  text: string | string[],
  dialect: GlobDialect = { noBraces: true },
): IgnoreList | Unreadable {
  const lines =
    typeof text === "string" ? vim.split(string.gsub(text, "^\u{feff}", "")[0], "\n", { plain: true }) : text;
  const [ok, list] = pcall(compile, lines, dialect);
  return ok ? list : { unreadable: list };
}
