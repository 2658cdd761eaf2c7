// Each tool has its own way to extend a config. All of them name the other file, so any word that does is followed.
import { pace } from "../process/task";
import { contains, matches } from "../text/lines";
import { exists, readFile } from "../util/files";
import { absolutePath, extensionOf, foldersUpFrom } from "../util/paths";

const MOST_FILES = 200;
const MAX_BYTES = 2 ** 16;
const SCRIPTS = ["js", "cjs", "mjs", "ts"];
const CONFIG_EXTENSIONS = ["", ...SCRIPTS, "json", "jsonc", "json5", "toml", "yaml", "yml", "ini", "cfg"];
/** What an import may leave out. */
const ENDINGS = ["", ".js", ".json", ".cjs", ".mjs", ".ts", "/package.json", "/index.js", "/index.json"];

function sizeOf(path: string): number | undefined {
  const [stat] = vim.uv.fs_stat(path);
  return stat?.type === "file" ? stat.size : undefined;
}

function expanded(word: string): string {
  const [path] = string.gsub(word, "%${?([%w_]+)}?", (name) => vim.env[name] ?? "");
  return vim.startswith(path, "~/") ? vim.uv.os_homedir() + string.sub(path, 2) : path;
}

function candidates(word: string, folder: string, program: string): string[] {
  const path = absolutePath(expanded(word), folder);
  if (matches(word, "^%.%.?/")) return ENDINGS.map((ending) => path + ending);
  // A shared config or a plugin, not any dependency.
  if (!["config", program].some((part) => contains(word, part)) || word === program) return [path];
  const packages = foldersUpFrom(folder).map((parent) => `${parent}/node_modules`);
  const installed = packages
    .filter((each) => exists(each))
    .flatMap((each) => ENDINGS.map((end) => `${each}/${word}${end}`));
  return [path, ...installed];
}

/** The words in a config that may be paths: all that is quoted, and what has a dot or a slash. */
function pathsIn(file: string, program: string): string[] {
  const words = new Set<string>();
  // Of a project's package.json, only the tool's own entry.
  const isManifest = vim.fs.basename(file) === "package.json" && !contains(file, "/node_modules/");
  for (const [line = ""] of string.gmatch(readFile(file) ?? "", "[^\n]+")) {
    if (isManifest && !contains(line, `"${program}"`)) continue;
    for (const [, word = ""] of string.gmatch(line, "([\"'])(.-)%1")) words.add(word);
    for (const [word = ""] of string.gmatch(line, "[^%s\"'=:,;()%[%]]+")) if (matches(word, "[./]")) words.add(word);
  }
  return [...words].flatMap((word) => candidates(word, vim.fs.dirname(file), program));
}

/** The files that the configs name, and those that they name in turn. Nothing if there are too many. */
export function referencedFiles(configs: readonly string[], program: string): string[] | undefined {
  const found = new Set(configs.filter((path) => sizeOf(path) !== undefined));
  const queue = [...found];
  const ownCount = queue.length;
  for (let index = 0; index < queue.length; index++) {
    pace();
    const file = queue[index] ?? "";
    const isConfig = index < ownCount || CONFIG_EXTENSIONS.includes(extensionOf(file));
    if (!isConfig || (sizeOf(file) ?? 0) > MAX_BYTES) continue;
    for (const path of pathsIn(file, program)) {
      if (found.has(path) || sizeOf(path) === undefined) continue;
      found.add(path);
      queue.push(path);
    }
    if (queue.length > MOST_FILES) return undefined;
  }
  return queue.slice(ownCount);
}
