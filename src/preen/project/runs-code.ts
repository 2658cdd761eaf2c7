// Whether a project has a config that makes a tool run its code. Whatever cannot be ruled out counts.
import type { Marker } from "../model/tool";
import { contains, matches } from "../text/lines";
import { readFile } from "../util/files";
import { decodeJson } from "../util/json";
import { unique } from "../util/lists";
import { foldersUpFrom, realPath } from "../util/paths";

const LARGEST_CONFIG = 2 ** 20;
/** YAML's tags can encode a key, or build an object of any class. Their names may be percent-encoded. */
const YAML_TAGS = ["%f[%w!]!![%a%%]", "!<", "%%TAG"];
const NUMBERED_ESCAPES = ["\\x(%x%x)", "\\u(%x%x%x%x)", "\\U(%x%x%x%x%x%x%x%x)", "\\u{(%x+)}", "&#x(%x+);"];
/** Case folding makes ASCII letters of these. */
const LONG_S = 0x17f;
const KELVIN = 0x212a;

function character(code: number | undefined): string {
  if (code === LONG_S || code === KELVIN) return code === LONG_S ? "s" : "k";
  return code !== undefined && code < 0x80 ? string.char(code) : "?";
}

/** The text as a loader might understand it: out of UTF-16, with escapes read and continued lines joined. */
function unescaped(given: string): string {
  let [text] = string.gsub(given, "%z", "");
  for (const escape of NUMBERED_ESCAPES)
    [text] = string.gsub(text, escape, (digits) => character(tonumber(digits, 16)));
  [text] = string.gsub(text, "&#(%d+);", (digits) => character(tonumber(digits)));
  for (const code of [LONG_S, KELVIN]) [text] = string.gsub(text, vim.fn.nr2char(code), character(code));
  for (const lineEnd of ["[ \t]*[\r\n]%s*", "\u0085%s*", "\u2028%s*", "\u2029%s*", ""])
    [text] = string.gsub(text, `\\${lineEnd}`, "");
  return text;
}

/** The keys at the top of a JSON object, as `<key>`, since a pattern cannot tell how deep a key is. */
function topKeys(text: string): string {
  const value = matches(text, "^[^%w]*{") ? decodeJson(string.gsub(text, "^[^{]*", "")[0]) : undefined;
  return typeof value === "object" ? `<${vim.tbl_keys(value as object).join("><")}>` : "";
}

/** Leaves classes such as `%S` as they are. */
function inLowerCase(pattern: string): string {
  return string.gsub(pattern, "%%?.", (item) => (item.length === 1 ? string.lower(item) : item))[0];
}

function mayMatch(text: string, pattern: string): boolean {
  if (matches(text, pattern)) return true;
  const plain = unescaped(text);
  if (YAML_TAGS.some((tag) => matches(plain, tag))) return true;
  const spellings = [plain, string.gsub(plain, "[\"']", "")[0], topKeys(text)];
  return spellings.some((spelling) => matches(string.lower(spelling), inLowerCase(pattern)));
}

function mayBeMarker(path: string, marker: Marker): boolean {
  const [stat, , failure] = vim.uv.fs_stat(path);
  if (stat === undefined) return failure !== "ENOENT" && failure !== "ENOTDIR";
  if (typeof marker === "string") return true;
  if (stat.type === "directory") return false;
  // Reading a pipe or a device might never end.
  const text = stat.type === "file" && stat.size <= LARGEST_CONFIG ? readFile(path) : undefined;
  return text === undefined || mayMatch(text, marker.pattern);
}

/** In any case of letters, as on file systems that ignore it. Nothing if the folder hides its names. */
function pathsLike(glob: string): string[] | undefined {
  const folder = vim.fs.dirname(glob);
  const pattern = `^${string.gsub(vim.pesc(string.lower(vim.fs.basename(glob))), "%%%*", ".*")[0]}$`;
  const [entries, , failure] = vim.uv.fs_scandir(folder);
  // Another user's folder above the project, such as /home, is not the project's doing.
  if (entries === undefined)
    return failure === "EACCES" && vim.uv.fs_stat(folder)[0]?.uid === vim.uv.getuid?.() ? undefined : [];
  const paths: string[] = [];
  for (;;) {
    const [entry] = vim.uv.fs_scandir_next(entries);
    if (entry === undefined) return paths;
    if (matches(string.lower(entry), pattern)) paths.push(vim.fs.joinpath(folder, entry));
  }
}

function mayHave(folder: string, marker: Marker): boolean {
  const name = typeof marker === "string" ? marker : marker.file;
  const path = vim.fs.joinpath(folder, name);
  const paths = contains(name, "*") ? pathsLike(path) : [path];
  return paths === undefined || paths.some((each) => mayBeMarker(each, marker));
}

/** Looks beside and above the file and the tool's folder, by their given paths and by their real ones. */
export function mayRunCode(markers: readonly Marker[], file: string, cwd: string): boolean {
  const folder = vim.fs.dirname(file);
  const starts = [folder, realPath(folder), vim.fs.dirname(realPath(file)), cwd, realPath(cwd)];
  const folders = unique(unique(starts).flatMap((start) => foldersUpFrom(start)));
  return folders.some((each) => markers.some((marker) => mayHave(each, marker)));
}
