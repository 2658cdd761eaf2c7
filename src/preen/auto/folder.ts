// What is known of a folder, kept until one of the files that it came from changes.
import { stripBom } from "../text/lines";

export const MAX_FILE_BYTES = 512 * 1024;
const MAX_FOLDERS = 20_000;
const REPOSITORY_MARKERS = [".git", ".hg", ".jj", ".svn"];

type Reader = (this: void, path: string, stat: vim.uv.Stat) => string | undefined;

interface Observation {
  path: string;
  read: Reader;
  /** `false` for no file. Absent while the file is so new that another change could leave the same time. */
  seen?: vim.uv.Stat | false;
  value?: string;
}

export interface Folder {
  path: string;
  /** Of two folders above a file, the nearer has the greater depth. */
  depth: number;
  isRoot: boolean;
  /** The names in it that can be evidence, each under its own name and as `STEM.*`. */
  names: Record<string, string | undefined>;
  observations: LuaMap<string, Observation>;
  memos: LuaMap<AnyNotNil, unknown>;
}

/** The folders above a file that have any evidence, nearest first, up to the root of its repository. */
export interface Chain {
  folders: Folder[];
  memos: LuaMap<AnyNotNil, unknown>;
}

interface Entry {
  folder: Folder;
  above?: Chain;
  chain: Chain;
  round: number;
}

let entries = new LuaMap<string, Entry>();
let entryCount = 0;
let round = 0;
/** The names that can be evidence. */
const wanted = new LuaSet<string>();

/** Makes the next look at each folder ask the disk whether anything has changed. */
export function distrustCache(): void {
  round += 1;
}

/** From now on, files with these names can be evidence. */
export function watchNames(names: readonly string[]): void {
  const added = names.filter((name) => !wanted.has(name));
  if (added.length === 0) return;
  for (const name of added) wanted.add(name);
  for (const [, { folder }] of entries) {
    const listed = folder.observations.get("names");
    if (listed !== undefined) listed.seen = undefined;
  }
  distrustCache();
}

export function memo<Value>({ memos }: Folder | Chain, key: AnyNotNil, make: (this: void) => Value): Value {
  if (!memos.has(key)) memos.set(key, make());
  return memos.get(key) as Value;
}

function isSettled({ mtime }: vim.uv.Stat): boolean {
  const [seconds, microseconds] = vim.uv.gettimeofday();
  const age = seconds - mtime.sec + microseconds / 1e6 - mtime.nsec / 1e9;
  return math.abs(age) > (mtime.nsec === 0 ? 2 : 0.05);
}

function isSame(now: vim.uv.Stat | undefined, before: vim.uv.Stat | false): boolean {
  if (now === undefined || before === false) return now === undefined && before === false;
  const sameTime = now.mtime.sec === before.mtime.sec && now.mtime.nsec === before.mtime.nsec;
  return sameTime && now.ino === before.ino && now.size === before.size && now.mode === before.mode;
}

/** Returns whether the value is as before. */
function refresh(observation: Observation): boolean {
  const { path, read, value: before } = observation;
  const [stat] = vim.uv.fs_stat(path);
  if (observation.seen !== undefined && isSame(stat, observation.seen)) return true;
  observation.seen = stat === undefined ? false : isSettled(stat) ? stat : undefined;
  observation.value = stat === undefined ? undefined : read(path, stat);
  return observation.value === before;
}

export function pathIn(folder: Folder, name: string): string {
  return folder.path.endsWith("/") ? folder.path + name : `${folder.path}/${name}`;
}

function observe(folder: Folder, what: string, name: string, read: Reader): string | undefined {
  let observation = folder.observations.get(what + name);
  if (observation === undefined) {
    observation = { path: pathIn(folder, name), read };
    refresh(observation);
    folder.observations.set(what + name, observation);
  }
  return observation.value;
}

function listing(path: string, isWanted: (name: string) => boolean): string {
  const names: string[] = [];
  const [scan] = vim.uv.fs_scandir(path);
  while (scan !== undefined) {
    const [name] = vim.uv.fs_scandir_next(scan);
    if (name === undefined) break;
    if (isWanted(name)) names.push(name);
  }
  table.sort(names);
  return table.concat(names, "/");
}

function namesOf(joined: string | undefined): string[] {
  return vim.split(joined ?? "", "/", { plain: true, trimempty: true });
}

/** The names in a folder below this one. */
export function listIn(folder: Folder, name: string): string[] {
  if (!(firstName(name) in folder.names)) return [];
  return namesOf(observe(folder, "list ", name, (path) => listing(path, () => true)));
}

/** `file`, `directory` or the like. */
export function typeIn(folder: Folder, name: string): string | undefined {
  return observe(folder, "type ", name, (_path, { type }) => type);
}

export function firstName(path: string): string {
  return string.match(path, "^[^/]*")[0] ?? "";
}

/** The real name of a file that can be evidence, if the folder has it. */
export function findIn(folder: Folder, name: string): string | undefined {
  const first = firstName(name);
  if (first === name) return folder.names[name];
  return first in folder.names && typeIn(folder, name) !== undefined ? name : undefined;
}

const TOO_LARGE = "\0too large";
const CLOSED = "\0closed";

/** Only a plain file is opened, since reading a pipe or a device may never end. */
const readText: Reader = (path, { type, size }) => {
  if (type !== "file") return undefined;
  if (size > MAX_FILE_BYTES) return TOO_LARGE;
  const [file] = io.open(path, "rb");
  if (file === undefined) return CLOSED;
  const text = file.read(MAX_FILE_BYTES) ?? "";
  file.close();
  return stripBom(text);
};

/** Empty if there is no such file. Throws the reason if it cannot be read. */
export function textIn(folder: Folder, name: string): string {
  const text = observe(folder, "text ", name, readText) ?? "";
  if (text === TOO_LARGE) throw `it is larger than ${MAX_FILE_BYTES / 1024} KiB`;
  if (text === CLOSED) throw "it cannot be opened";
  return text;
}

function withAnyExtension(name: string): string {
  return `${string.match(name, "^(.+)%.")[0] ?? ""}.*`;
}

function openFolder(path: string): Folder {
  const depth = path.length;
  const folder: Folder = { path, depth, isRoot: false, names: {}, observations: new LuaMap(), memos: new LuaMap() };
  const isWanted = (name: string) =>
    wanted.has(name) || wanted.has(withAnyExtension(name)) || REPOSITORY_MARKERS.includes(name);
  for (const name of namesOf(observe(folder, "names", "", (at) => listing(at, isWanted)))) {
    folder.names[name] = name;
    folder.names[withAnyExtension(name)] ??= name;
    folder.isRoot ||= REPOSITORY_MARKERS.includes(name);
  }
  return folder;
}

function isUnchanged({ observations }: Folder): boolean {
  for (const [, observation] of observations) if (!refresh(observation)) return false;
  return true;
}

export function chainAt(path: string): Chain {
  const known = entries.get(path);
  if (known?.round === round) return known.chain;
  const folder = known !== undefined && isUnchanged(known.folder) ? known.folder : openFolder(path);
  const parent = vim.fs.dirname(path);
  const above = folder.isRoot || parent === path ? undefined : chainAt(parent);
  if (known?.folder === folder && known.above === above) {
    known.round = round;
    return known.chain;
  }
  const isBare = vim.tbl_isempty(folder.names);
  const folders = [...(isBare ? [] : [folder]), ...(above?.folders ?? [])];
  const chain = isBare && above !== undefined ? above : { folders, memos: new LuaMap<AnyNotNil, unknown>() };
  if (known === undefined && ++entryCount > MAX_FOLDERS) [entries, entryCount] = [new LuaMap(), 1];
  entries.set(path, { folder, above, chain, round });
  return chain;
}
