// Which tools a shell command starts. Nothing is run or expanded.
import { stringsOf, valueAt, type Data, isMap } from "../text/data";
import { matches } from "../text/lines";
import { shellCommands } from "../text/shell-words";
import { isVariable, readArguments, type Setting } from "./arguments";
import type { Use } from "./claim";
import { dataIn } from "./clues";
import { findIn, memo, typeIn, type Folder } from "./folder";
import { toolsForProgram, type Known } from "./known";
import { tidyPath } from "./scope";

const PACKAGE_MANAGERS = ["npm", "pnpm", "yarn", "bun"];
/** Programs and keywords that go on to start another program. */
const LAUNCHERS = [
  ...PACKAGE_MANAGERS,
  ..."npx pnpx bunx node corepack cross-env dotenv uv uvx poetry pipenv pipx pdm hatch pixi rye python py".split(" "),
  ..."bundle rake composer php go mise nix devbox xargs env exec time sudo command if then do ! test".split(" "),
];
const SHELLS = ["sh", "bash", "zsh", "dash", "nix-shell"];
const NOT_A_RUN = "install add i get remove update upgrade build pip -v".split(" ");
const ONLY_ASKS = ["--version", "-version", "version", "--help", "--init"];
const TAKES_A_PACKAGE = ["--with", "--from", "--group", "--only-group", "--extra", "--package", "-p", "--filter", "-F"];
const LAUNCHER_COMMANDS = ["run", "run-script", "exec", "dlx", "x", "tool", "develop", "shell", "bin"];
const MAX_LAUNCHER_WORDS = 16;
const MAX_SCRIPT_DEPTH = 4;
const MAX_WORDS = 500;
const MAX_WORD_BYTES = 4096;
const MAX_BYTES_IN_FOLDER = 2 ** 20;

/** `ruff` for `./venv/bin/ruff`, `${BIN}ruff`, `ruff@0.5` and `ruff.exe`; `clang-format` for `clang-format-19`. */
export function programOf(word: string): string {
  let name = string.gsub(word, "^.*[/\\)}#]", "")[0];
  for (const noise of ["^[@+-]+", "[@=].*", "%.exe$", "%.cmd$", "%.phar$", "%.c?js$", "%-%d[%d.]*$"]) {
    name = string.gsub(name, noise, "")[0];
  }
  return matches(name, "^python[%d.]*$") ? "python" : name;
}

/** The file whose scripts a word may name. Composer's scripts call each other as `@name`. */
function manifestFor(word: string, before: string | undefined, launcher = ""): string | undefined {
  if (before === "exec") return undefined;
  if (PACKAGE_MANAGERS.includes(launcher)) return "package.json";
  return launcher === "composer" || word.startsWith("@") ? "composer.json" : undefined;
}

function scriptIn(folder: Folder, manifest: string, name: string): string | undefined {
  const [ok, data] = pcall((): Data => (findIn(folder, manifest) === undefined ? {} : dataIn(folder, manifest)));
  const scripts = ok ? valueAt(data, "scripts") : undefined;
  return isMap(scripts) && name in scripts ? stringsOf(scripts[name]).join("\n") : undefined;
}

/** What a shell is given to run, as in `bash -ec SCRIPT NAME ARGUMENT…` and `nix-shell --run SCRIPT`. */
function inlineCommands(program: string, words: string[]): string[][] | undefined {
  if (!SHELLS.includes(program)) return undefined;
  const flag = words.findIndex((word) => matches(word, "^%-%l*c$") || word === "--run" || word === "--command");
  if (flag < 0) return undefined;
  const given = words.slice(flag + 3);
  return shellCommands(words[flag + 1] ?? "").map((command) =>
    command.includes("$@") ? [...command, ...given] : command,
  );
}

/** The words that are left when one of the tool's commands fits. */
function restFor({ commands = [] }: Known, program: string, words: string[]): string[] | undefined {
  for (const command of commands) {
    const [name, ...wanted] = command.split(" ");
    const fits = (word: string) => (word.startsWith("!") ? !words.includes(string.sub(word, 2)) : words.includes(word));
    if (name !== program || !wanted.every((each) => fits(each))) continue;
    // What stands before a subcommand is no path, as in `cargo xtask clippy`.
    const subcommand = words.findIndex((word) => wanted.includes(word) && !word.startsWith("-"));
    const isOwn = (index: number) => [words[index] ?? "", words[index - 1] ?? ""].some((word) => word.startsWith("-"));
    return words.filter((word, index) => !wanted.includes(word) && (index > subcommand || isOwn(index)));
  }
  return undefined;
}

/** Whether a word is a launcher's subcommand, flag or flag's value, and not some other program that it starts. */
function isLaunchersOwn(word: string, before = ""): boolean {
  const isValue = before.startsWith("-") && before !== "-m" && before !== "--";
  return (
    word.startsWith("-") ||
    isValue ||
    LAUNCHER_COMMANDS.includes(word) ||
    matches(word, "^[$.]") ||
    word.endsWith(".js")
  );
}

/** The folders that `find` searches. */
function searched(words: string[]): string[] {
  const end = words.findIndex((word) => matches(word, "^[-(!]"));
  return words.slice(1, end < 0 ? undefined : end);
}

/** Aliases and scripts that call scripts can make many commands of a small file. */
function spend(folder: Folder, words: string[]): void {
  const used = memo(folder, spend, () => ({ bytes: 0 }));
  for (const word of words) used.bytes += word.length + 1;
  if (used.bytes > MAX_BYTES_IN_FOLDER) throw "there are too many commands";
}

/** CI also goes into folders that it has made, such as a checkout, which says nothing of the project's files. */
function baseAfter({ folder, base = "", style }: Setting, target: string): string {
  const path = tidyPath(`${base}/${target}`) ?? "";
  return style === "mention" && typeIn(folder, path) !== "directory" ? "" : path;
}

export interface Reading {
  uses: Use[];
  /** The package's scripts that were called with more paths, and so say nothing by themselves. */
  completed: string[];
  /** Commands in which no tool was found. */
  others: string[][];
}

export function readCommands(commands: string[][], setting: Setting): Reading {
  const reading: Reading = { uses: [], completed: [], others: [] };

  function readScript(manifest: string, word: string, given: string[], here: Setting, depth: number): boolean {
    const [name] = string.gsub(word, "^@", "");
    const script = (here.base ?? "") === "" ? scriptIn(setting.folder, manifest, name) : undefined;
    if (script === undefined || depth >= MAX_SCRIPT_DEPTH) return false;
    const [inner, more] = [shellCommands(script), given.filter((word) => word !== "--")];
    inner[inner.length - 1]?.push(...more);
    if (more.some((word) => !word.startsWith("-"))) reading.completed.push(name);
    // A script is evidence already, and one that is only passed on adds nothing.
    if (here.style === "hook" || more.length > 0) readAll(inner, here, depth + 1);
    return true;
  }

  function readOne(words: string[], here: Setting, depth: number): boolean {
    if (words.length > MAX_WORDS) throw "a command is too long";
    let launcher: string | undefined;
    for (const [index, word] of words.entries()) {
      if (word.length > MAX_WORD_BYTES) return false;
      const [program, rest] = [programOf(word), words.slice(index + 1)];
      if (matches(word, "^[%w_]+=") || TAKES_A_PACKAGE.includes(words[index - 1] ?? "")) continue;
      if (NOT_A_RUN.includes(word)) return false;
      const manifest = manifestFor(word, words[index - 1], launcher);
      if (manifest !== undefined && readScript(manifest, word, rest, here, depth)) return true;
      const inline = depth < MAX_SCRIPT_DEPTH ? inlineCommands(program, rest) : undefined;
      if (inline !== undefined) {
        readAll(inline, here, depth + 1);
        return true;
      }
      const found = toolsForProgram(program).flatMap((tool) => {
        const left = ONLY_ASKS.includes(rest[0] ?? "") ? undefined : restFor(tool, program, rest);
        return left === undefined ? [] : [readArguments(tool, left, here)];
      });
      reading.uses.push(...found);
      if (found.length > 0) return true;
      const isInterpreter = isVariable(word) && rest[0] === "-m";
      if (LAUNCHERS.includes(program) || isInterpreter) launcher = program;
      else if (launcher === undefined || index > MAX_LAUNCHER_WORDS || !isLaunchersOwn(word, words[index - 1]))
        return false;
    }
    return false;
  }

  function readAll(list: string[][], start: Setting, depth: number): void {
    let here = start;
    const left: Setting[] = [];
    for (const [index, words] of list.entries()) {
      spend(setting.folder, words);
      const before = list[index - 1] ?? [];
      const isFed = words[0] === "xargs";
      const fed =
        isFed && before[0] === "find" ? searched(before) : isFed && here.style === "script" ? ["$(xargs)"] : [];
      const exec = words[0] === "find" ? words.indexOf("-exec") : -1;
      const command =
        exec < 0
          ? [...words, ...fed]
          : [...words.slice(exec + 1).filter((word) => word !== "{}" && word !== ";"), ...searched(words)];
      if (words[0] === "pushd") left.push(here);
      if (words[0] === "cd" || words[0] === "pushd") here = { ...here, base: baseAfter(here, words[1] ?? "") };
      else if (words[0] === "popd") here = left.pop() ?? start;
      else if (!readOne(command, here, depth)) reading.others.push(words);
    }
  }

  readAll(commands, setting, 0);
  return reading;
}

export function usesIn(script: string, setting: Setting): Use[] {
  return readCommands(shellCommands(script), setting).uses;
}
