// Reads one ignore list, once for each version of its file.
import type { IgnoreList } from "../model/ignore";
import { isMap, itemsOf, stringsOf, type Data, valueAt } from "../text/data";
import { IGNORE_SYNTAXES, type Verdict } from "../text/ignore-syntax";
import { contains, matches, splitText, stripBom } from "../text/lines";
import { readFile } from "../util/files";

export interface ReadList {
  stamp: string;
  patterns?: string[];
  verdict?: Verdict;
  /** Why its patterns cannot be read. */
  unreadable?: string;
}

const MAX_BYTES = 2 ** 20;

const known = setmetatable(new LuaMap<IgnoreList, LuaMap<string, ReadList>>(), { __mode: "k" });

function parseConfig(path: string, text: string): Data {
  const isUntyped = !matches(vim.fs.basename(path), ".%.");
  if (matches(path, "%.toml$")) return lazy<typeof import("../text/toml")>().parseToml(text);
  const isJson = matches(path, "%.jsonc?$") || matches(text, "^%s*{");
  if (isJson) return lazy<typeof import("../text/code-tokens")>().parseJsonc(text);
  if (matches(path, "%.ya?ml$") || (isUntyped && !matches(`\n${text}`, "\n%[[^\n,]+%]")))
    return lazy<typeof import("../text/yaml")>().parseYaml(text);
  return lazy<typeof import("../text/ini")>().parseIni(text);
}

/** A section of an INI file may have dots in its name. The last key may be in each item of a list. */
function valuesAt(config: Data, key: string): string[] {
  const [section = "", last = key] = string.match(key, "^(.*)%.([^.]+)$");
  const holder = valueAt(config, section) ?? (config as Record<string, Data | undefined>)[section];
  return (isMap(holder) ? [holder] : itemsOf(holder)).flatMap((each) => stringsOf(valueAt(each, last)));
}

function patternsIn(path: string, { keys, read, for_auto: isForAuto }: IgnoreList): string[] {
  const text = stripBom(readFile(path) ?? "");
  if (text.length > MAX_BYTES) throw "it is too large";
  if (keys === undefined) return (read ?? splitText)(text);
  if (!keys.some((key) => contains(text, string.match(key, "[^.]*$")[0] ?? ""))) return [];
  const [ok, config] = pcall(parseConfig, path, text);
  // A broken config is for the tool to report, but `auto` does not guess.
  if (!ok && isForAuto === true) throw config;
  if (!ok || typeof config !== "object") return [];
  return keys.flatMap((key) => valuesAt(config, key)).flatMap((value) => read?.(value) ?? [value]);
}

function compile(path: string, list: IgnoreList): Omit<ReadList, "stamp"> {
  const patterns = patternsIn(path, list);
  return patterns.length === 0 ? {} : { patterns, verdict: IGNORE_SYNTAXES[list.syntax](patterns) };
}

export function readIgnoreFile(path: string, stamp: string, list: IgnoreList): ReadList {
  const byPath = known.get(list) ?? new LuaMap<string, ReadList>();
  known.set(list, byPath);
  const cached = byPath.get(path);
  if (cached?.stamp === stamp) return cached;
  const [ok, compiled] = pcall(compile, path, list);
  const read = ok ? { stamp, ...compiled } : { stamp, unreadable: compiled };
  byPath.set(path, read);
  return read;
}
