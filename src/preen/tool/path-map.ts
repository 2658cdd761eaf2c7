// Carries paths between this machine and the place where a tool runs.
import type { Entry, Finding } from "../model/finding";
import type { Launch, Mount } from "../model/launcher";
import { contains, matches } from "../text/lines";
import { exists, IS_WINDOWS } from "../util/files";
import { absolutePath, isAbsolute, isInside, pathKey, pathOfName } from "../util/paths";

type Side = keyof Mount;

function moved(path: string, from: string, to: string): string {
  const rest = string.gsub(string.sub(path, from.length + 1), "^/", "")[0];
  if (rest === "") return to;
  return vim.endswith(to, "/") ? to + rest : `${to}/${rest}`;
}

/** By the deepest folder that holds it, or nothing if none does. */
function carried(path: string, mounts: readonly Mount[], from: Side, to: Side): string | undefined {
  let best: Mount | undefined;
  for (const mount of mounts) {
    if (isInside(path, mount[from]) && mount[from].length > (best?.[from].length ?? 0)) best = mount;
  }
  return best === undefined ? undefined : moved(path, best[from], best[to]);
}

export function pathThere(path: string, mounts: readonly Mount[]): string | undefined {
  return carried(path, mounts, "here", "there");
}

/** Where a path may begin in an argument: `PATH`, `-IPATH`, `--flag=PATH`, `@PATH`, and in lists. */
function beginsPath(before: string): boolean {
  return (
    before === "" || matches(before, "^%-%a$") || matches(before, "[=:,;@\"']$") || vim.endswith(before, "file://")
  );
}

/** An argument or a variable's value, with the paths in it as the tool knows them. */
export function wordThere(word: string, mounts: readonly Mount[]): string {
  // Several lines are some of the document's text.
  if (contains(word, "\n")) return word;
  const key = pathKey(word);
  let [result, copied] = ["", 0];
  for (let at = 1; at <= word.length; at++) {
    let best: Mount | undefined;
    for (const mount of mounts) {
      const { here } = mount;
      if (string.sub(key, at, at + here.length - 1) !== pathKey(here)) continue;
      const ends = vim.endswith(here, "/") || matches(`${string.sub(key, at + here.length)}/`, "^[/:,;\"']");
      if (ends && here.length > (best?.here.length ?? 0) && beginsPath(string.sub(word, 1, at - 1))) best = mount;
    }
    if (best === undefined) continue;
    // What follows is the rest of this path, even if some of it looks like the start of another.
    const last = (string.find(word, "[:,;\"']", at + best.here.length)[0] ?? word.length + 1) - 1;
    const path = string.sub(word, at, last);
    result += string.sub(word, copied + 1, at - 1);
    result += moved(IS_WINDOWS ? string.gsub(path, "\\", "/")[0] : path, best.here, best.there);
    [copied, at] = [last, last];
  }
  return result + string.sub(word, copied + 1);
}

/** A path or `file:` URI that a tool printed, as this machine knows it. Relative names stay as they are. */
export function nameHere(name: string, launch: Launch | undefined): string {
  const path = launch === undefined ? "" : pathOfName(name);
  if (launch === undefined || !isAbsolute(path)) return name;
  return carried(absolutePath(path, "/"), launch.mounts, "there", "here") ?? name;
}

/** A message may quote the document, so only what names an existing file is taken for a path. */
export function messageHere(message: string, launch: Launch | undefined): string {
  if (launch === undefined) return message;
  return string.gsub(message, "()(/[^%s:,;\"'`()<>]*[%w_])", (at: unknown, path: string) => {
    if (matches(string.sub(message, 1, (at as number) - 1), "[%w_.~]$")) return path;
    const here = nameHere(path, launch);
    return exists(here) && !launch.mounts.some(({ there }) => there === path) ? here : path;
  })[0];
}

/** What each task is reading the output of, for parsers that compare file names by themselves. */
const beingRead = setmetatable(new LuaMap<LuaThread, Launch | undefined>(), { __mode: "k" });

export function launchBeingRead(): Launch | undefined {
  const thread = coroutine.running();
  return thread === undefined ? undefined : beingRead.get(thread);
}

/**
 * Calls a parser from a task, and brings back the paths in its findings. The output itself is left as it was printed,
 * since the text of a fix may hold such a path too.
 */
export function findingsHere(launch: Launch | undefined, read: () => Entry[] | undefined): Entry[] | undefined {
  const thread = coroutine.running();
  if (launch === undefined || launch.mounts.length === 0 || thread === undefined) return read();
  beingRead.set(thread, launch);
  const [ok, entries] = pcall(read);
  beingRead.delete(thread);
  if (!ok) error(entries, 0);
  for (const finding of (entries ?? []) as Finding[]) {
    if (typeof finding.file === "string") finding.file = nameHere(finding.file, launch);
    if (typeof finding.message === "string") finding.message = messageHere(finding.message, launch);
  }
  return entries;
}
