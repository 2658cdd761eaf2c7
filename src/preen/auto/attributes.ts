// Which files a project's .gitattributes marks as generated or vendored.
import { ignoreList, type IgnoreList } from "../text/ignore-list";
import { matches, splitText } from "../text/lines";
import { relativeTo } from "./claim";
import { findIn, memo, textIn, type Chain, type Folder } from "./folder";

export const ATTRIBUTES_FILE = ".gitattributes";
const MARKS = ["generated", "vendored"];

function attributeList(text: string, mark: string): string[] {
  return splitText(text).flatMap((line) => {
    const [pattern, attributes] = string.match(line, matches(line, '^%s*"') ? '"([^"]*)"(.*)' : "^%s*([^#!%s]%S*)(.*)");
    const [sign, value] = string.match(attributes ?? "", `%s([!-]?)%a+%-${mark}(%S*)`);
    return sign === undefined ? [] : [(sign === "" && value !== "=false" ? "" : "!") + (pattern ?? "")];
  });
}

interface Attributes {
  folder: Folder;
  mark: string;
  list?: IgnoreList;
}

function attributesIn(folder: Folder): Attributes[] {
  if (findIn(folder, ATTRIBUTES_FILE) === undefined) return [];
  const [ok, text] = pcall(textIn, folder, ATTRIBUTES_FILE);
  return MARKS.flatMap((mark) => {
    const lines = ok ? attributeList(text, mark) : undefined;
    if (lines !== undefined && lines.length === 0) return [];
    const list = lines === undefined ? undefined : ignoreList(lines);
    return [{ folder, mark, list: list?.unreadable === undefined ? list : undefined }];
  });
}

/** By mark, what the nearest line about the file says. */
export function marksOf(chain: Chain, name: string): Record<string, boolean | undefined> {
  const all = memo(chain, attributesIn, () =>
    chain.folders.flatMap((folder) => memo(folder, attributesIn, () => attributesIn(folder))),
  );
  const marks: Record<string, boolean | undefined> = {};
  for (const { folder, mark, list } of all) {
    const path = relativeTo(folder, name);
    if (list === undefined) marks.unreadable = true;
    else marks[mark] ??= list.verdict(path, false) ?? (list.matches(path) ? true : undefined);
  }
  return marks;
}
