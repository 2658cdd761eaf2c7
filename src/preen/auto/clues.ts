import type { Clue } from "../model/evidence";
import { parseJsonc } from "../text/code-tokens";
import { valueAt, type Data } from "../text/data";
import { parseIni } from "../text/ini";
import { isBlank, matches } from "../text/lines";
import { parseToml } from "../text/toml";
import { parseYaml } from "../text/yaml";
import { findIn, memo, textIn, type Folder } from "./folder";

/** Searching with a Lua pattern may take quadratic time. */
const MAX_SEARCHED_BYTES = 64 * 1024;

function parserFor(name: string, text: string): (text: string) => Data {
  if (matches(name, "%.toml$") || name === "Pipfile") return parseToml;
  if (matches(name, "%.json[c5]?$")) return parseJsonc;
  if (matches(name, "%.ini$") || matches(name, "%.cfg$") || name === ".flake8") return parseIni;
  return matches(text, '^%s*{%s*"') ? parseJsonc : parseYaml;
}

/** A config file's content, by its name as JSON, TOML, INI or YAML. Throws the reason if it cannot be read. */
export function dataIn(folder: Folder, name: string): Data {
  const { data, problem } = memo(folder, `data ${name}`, () => {
    const text = textIn(folder, name);
    const [ok, result] = pcall(() => (isBlank(text) ? {} : parserFor(name, text)(text)));
    return ok ? { data: result } : { problem: result };
  });
  if (data === undefined) throw problem;
  return data;
}

export function isAbout(clue: Clue, filetype: string): boolean {
  return typeof clue === "string" || (clue.filetypes?.includes(filetype) ?? true);
}

export function filesOfClue(clue: Clue): string[] {
  const file = typeof clue === "string" ? clue : clue.file;
  return typeof file === "string" ? [file] : file;
}

function holds(folder: Folder, name: string, clue: Clue): boolean {
  if (typeof clue === "string") return true;
  if (clue.pattern !== undefined) return matches(string.sub(textIn(folder, name), 1, MAX_SEARCHED_BYTES), clue.pattern);
  if (clue.key === undefined) return true;
  const values = [clue.key].flat().flatMap((key) => {
    const value = valueAt(dataIn(folder, name), key);
    return value === undefined ? [] : [value];
  });
  if (clue.absent === true) return values.length === 0;
  return clue.is === undefined ? values.length > 0 : values.includes(clue.is);
}

/** The file of the first clue that holds in this very folder. One that cannot be read shows nothing. */
export function clueIn(folder: Folder, clues: readonly Clue[], filetype: string): string | undefined {
  for (const clue of clues) {
    const name = isAbout(clue, filetype)
      ? filesOfClue(clue).flatMap((file) => findIn(folder, file) ?? [])[0]
      : undefined;
    if (name === undefined) continue;
    const [ok, found] = pcall(holds, folder, name, clue);
    if (ok && found) return name;
  }
  return undefined;
}
