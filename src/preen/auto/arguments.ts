// What the words after a tool's name say about its files and its style.
import { matches, splitText } from "../text/lines";
import { moduleGlob } from "../text/python-modules";
import { absolutePath } from "../util/paths";
import type { Use } from "./claim";
import { pathIn, textIn, typeIn, type Folder } from "./folder";
import type { Known } from "./known";
import { below, exceptListed, exceptNames, exceptRegexes, onlyPaths, tidyPath, unreadable, type Scope } from "./scope";

export interface Setting {
  folder: Folder;
  /** Where the command runs, relative to the folder. */
  base?: string;
  /**
   * A `hook` gets its files from outside, so a variable stands for them. A `script` names its own.
   * A `mention` is read loosely: its paths count only where they are sure.
   */
  style: "hook" | "script" | "mention";
}

const SWITCH = [
  "-w",
  "-l",
  "-d",
  "-c",
  "-i",
  "-u",
  "-q",
  "--",
  "--write",
  "--check",
  "--diff",
  "--fix",
  "--cache",
  "--quiet",
];
const MORE_SWITCHES = ["--list-different", "--ignore-unknown", "--in-place", "--dry-run", "--check-only", "--apply"];
const TAKES_OTHER_PATH = ["exclude", "ignore", "skip", "cache%-", "out", "dir$", "config", "plugin", "path$"];

function isGlob(word: string): boolean {
  return matches(word, "[*?{]");
}

export function isVariable(word: string): boolean {
  return matches(word, "%$") || matches(word, "{{") || matches(word, "^{[%w_]*}$") || matches(word, "{posargs");
}

function inBase({ base = "" }: Setting, path: string): string | undefined {
  return tidyPath(`${base}/${path}`);
}

function typeOf(setting: Setting, word: string): string | undefined {
  const path = inBase(setting, word);
  return path === undefined ? undefined : typeIn(setting.folder, path);
}

/** An unknown flag may or may not take a value, so what follows one is a path only if it looks the part. */
function isPath(word: string, flagBefore: string | undefined, setting: Setting): boolean {
  if (flagBefore === undefined || SWITCH.includes(flagBefore) || MORE_SWITCHES.includes(flagBefore)) return true;
  if (!flagBefore.startsWith("--no-") && TAKES_OTHER_PATH.some((pattern) => matches(flagBefore, pattern))) return false;
  return isGlob(word) || typeOf(setting, word) === "directory";
}

function pathScopes(words: string[], setting: Setting): Scope[] {
  const variable = words.find((each) => isVariable(each));
  if (variable !== undefined && setting.style !== "script") return [];
  const paths = words.filter((word) => !isVariable(word)).map((word) => string.gsub(word, "/%.%.%.$", "")[0]);
  if (variable !== undefined && paths.length === 0 && variable !== "$@") return [unreadable(variable)];
  return onlyPaths(paths);
}

/** One file is what a step has just generated, unless it is linted, and a path that is not there means another working directory. */
function isAside({ kind }: Known, paths: string[], setting: Setting): boolean {
  if (setting.style !== "mention" || paths.length === 0 || paths.some((path) => isVariable(path))) return false;
  const folderOf = (path: string) =>
    string.gsub(string.gsub(string.sub(path, 1, 256), "[^/]*[*?{].*", "")[0], "/%.%.%.$", "")[0];
  return !paths.some((path) => {
    const type = typeOf(setting, folderOf(path));
    return type === "directory" || (type === "file" && kind === "linter");
  });
}

function ignoreFile(setting: Setting, name: string): Scope[] {
  const path = inBase(setting, name);
  if (path === undefined) return [];
  const [ok, text] = pcall(textIn, setting.folder, path);
  return ok ? exceptListed(splitText(text)) : [unreadable(`${name}: ${text}`)];
}

export function readArguments(tool: Known, words: string[], setting: Setting): Use {
  const {
    switches = [],
    values = [],
    files = [],
    modules = [],
    excludes = [],
    exclude_regexes: regexes = [],
    ignore_files: lists = [],
  } = tool.flags ?? {};
  const valued = [...values, ...files, ...modules, ...excludes, ...regexes, ...lists];
  const [paths, args, scopes]: [string[], string[], Scope[]] = [[], [], []];
  const moduleGlobs: string[] = [];
  let loadsFiles = false;
  let flagBefore: string | undefined;

  function useValue(flag: string, value: string, isJoined: boolean): void {
    if (isVariable(value) && !regexes.includes(flag)) {
      if (setting.style !== "mention" && tool.kind === "formatter") scopes.push(unreadable(`${flag} ${value}`));
    } else if (excludes.includes(flag))
      scopes.push(...exceptNames(isGlob(value) && value.includes("{") ? [value] : value.split(",")));
    else if (modules.includes(flag)) moduleGlobs.push(moduleGlob(value));
    else if (regexes.includes(flag)) scopes.push(...exceptRegexes([value], true));
    else if (lists.includes(flag)) scopes.push(...ignoreFile(setting, value));
    else {
      const isFile = files.includes(flag);
      const isHere =
        isFile && !value.startsWith("/") && (value.startsWith(".") || typeOf(setting, value) !== undefined);
      const passed = isHere ? absolutePath(value, pathIn(setting.folder, setting.base ?? "")) : value;
      // On its own, such a value could be taken for a flag or a file of arguments.
      args.push(...(isJoined || matches(passed, "^[-@]") ? [`${flag}=${passed}`] : [flag, passed]));
      loadsFiles ||= isFile;
    }
  }

  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    const [flag = word, joined] = string.match(word, "^(%-[^=]*)=(.*)$");
    const short = string.sub(word, 1, 2);
    const before = flagBefore;
    flagBefore = undefined;
    if (valued.includes(flag)) useValue(flag, joined ?? words[++index] ?? "", joined !== undefined);
    else if (switches.includes(word)) args.push(word);
    else if (valued.includes(short) && matches(word, "^%-%a[%d%u]")) useValue(short, string.sub(word, 3), false);
    else if (word.startsWith("-")) flagBefore = joined === undefined ? word : undefined;
    else if (!word.startsWith("+") && word !== "" && isPath(word, before, setting)) paths.push(word);
  }
  if (isAside(tool, paths, setting)) return { tool, scopes: below(setting.base ?? "", []) };
  return {
    tool,
    args,
    loadsFiles,
    scopes: below(setting.base ?? "", [...scopes, ...pathScopes([...paths, ...moduleGlobs], setting)]),
  };
}
