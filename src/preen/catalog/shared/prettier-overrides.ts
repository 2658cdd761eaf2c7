// A project can switch Prettier off for some files in its config, by giving them an empty range.
import type { IgnoreList } from "../../model/ignore";
import { itemsOf, stringsOf, valueAt } from "../../text/data";
import { contains, matches } from "../../text/lines";
import { atAnyDepth } from "./ignore-lists";

function filesWithEmptyRange(text: string): string[] {
  if (!contains(text, "rangeEnd")) return [];
  const config = matches(text, "^%s*{")
    ? lazy<typeof import("../../text/code-tokens")>().parseJsonc(text)
    : lazy<typeof import("../../text/yaml")>().parseYaml(text);
  return itemsOf(valueAt(config, "overrides"))
    .filter((override) => tostring(valueAt(override, "options.rangeEnd")) === "0")
    .flatMap((override) => stringsOf(valueAt(override, "files")).flatMap((glob) => atAnyDepth(glob)));
}

export const PRETTIER_EMPTY_RANGES: IgnoreList = {
  files: [".prettierrc", ".prettierrc.json", ".prettierrc.yaml", ".prettierrc.yml"],
  read: filesWithEmptyRange,
  syntax: "glob",
  scope: "nearest",
  for_auto: true,
};
