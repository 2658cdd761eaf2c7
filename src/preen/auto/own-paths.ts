// The paths to which a tool's own config and ignore files keep it.
import type { PathList, PathRule } from "../model/evidence";
import { codeTokens, stringsIn } from "../text/code-tokens";
import { stringsOf, valueAt } from "../text/data";
import { splitText } from "../text/lines";
import type { Place } from "./claim";
import { dataIn, MAX_SEARCHED_BYTES } from "./clues";
import { findIn, memo, textIn, type Chain, type Folder } from "./folder";
import type { Known } from "./known";
import { exceptListed, exceptNames, exceptPaths, onlyPaths, refusing, type Scope } from "./scope";

export interface Limit extends Place {
  scopes: Scope[];
}

function listed(folder: Folder, file: string, { key = "" }: PathRule, list: PathList): string[] {
  if (typeof list !== "string") {
    const text = textIn(folder, file);
    if (text.length > MAX_SEARCHED_BYTES) throw `it is larger than ${MAX_SEARCHED_BYTES / 1024} KiB`;
    const found: string[] = [];
    for (const [code = ""] of string.gmatch(text, list.pattern)) {
      const [ok, tokens] = pcall(codeTokens, code);
      if (ok) found.push(...stringsIn(tokens));
    }
    return found;
  }
  const value = valueAt(dataIn(folder, file), `${key}.${list}`);
  if (typeof value !== "string") return stringsOf(value);
  return value
    .split("\n")
    .flatMap((line) => line.split(",").map((path) => vim.trim(path)))
    .filter((path) => path !== "");
}

function scopesOf(folder: Folder, file: string, rule: PathRule): Scope[] | undefined {
  const { key, only, except, syntax } = rule;
  if (only === undefined && except === undefined) return exceptListed(splitText(textIn(folder, file)));
  if (key !== undefined && valueAt(dataIn(folder, file), key) === undefined) return undefined;
  const read = (lists: PathList[] = []) => lists.flatMap((list) => listed(folder, file, rule, list));
  // As `${configDir}/src` and `$MYPY_CONFIG_FILE_DIR/src`.
  const paths = (lists?: PathList[]) => read(lists).map((path) => string.gsub(path, "^[$%%][%w_{}%%]+/", "")[0]);
  if (syntax === "modules") return onlyPaths(read(only).map((name) => `**/${name.split(".").join("/")}{,.py,.pyi}`));
  if (syntax !== "names") return [...exceptPaths(paths(except)), ...onlyPaths(paths(only))];
  const anywhere = (name: string) => (name.includes("/") || name.startsWith("!") ? name : `**/${name}`);
  return [...exceptNames(paths(except)), ...onlyPaths(paths(only).map((each) => anywhere(each)))];
}

function limitIn(folder: Folder, rule: PathRule): Limit | undefined {
  for (const name of rule.files) {
    const file = findIn(folder, name);
    if (file === undefined) continue;
    const [ok, scopes] = pcall(scopesOf, folder, file, rule);
    if (scopes !== undefined) return { folder, file, scopes: ok ? scopes : [refusing(`cannot be read (${scopes})`)] };
  }
  return undefined;
}

/** Exceptions hold from every folder above. Of the configs that can name the tool's files, the nearest does. */
export function ownLimits({ paths = [] }: Known, { folders }: Chain): Limit[] {
  return paths.flatMap((rule) => {
    const limits = folders.flatMap((folder) => memo(folder, rule, () => limitIn(folder, rule) ?? []));
    return rule.only === undefined ? limits : limits.slice(0, 1);
  });
}
