// The commands of CI, Makefiles and task runners.
import { codeTokens, splitAt } from "../../text/code-tokens";
import { entriesOf, isMap, itemsOf, stringOf, stringsOf, valueAt, type Data } from "../../text/data";
import { contains, matches, splitText } from "../../text/lines";
import { shellCommands } from "../../text/shell-words";
import { isVariable } from "../arguments";
import { Rank, type EvidenceSource, type Use } from "../claim";
import { dataIn } from "../clues";
import { readCommands } from "../commands";
import { findIn, listIn, textIn, type Folder } from "../folder";
import { toolsForHook } from "../known";
import { tidyPath } from "../scope";
import { SCRIPT_FILES, scriptsOf } from "./scripts";
import { matrixOf, usesOfAction, withMatrix, type Matrix } from "./workflow-steps";

const CI_FILES = [
  ".github/workflows",
  ".gitlab-ci.yml",
  ".circleci/config.yml",
  ".travis.yml",
  "azure-pipelines.yml",
  ".woodpecker.yml",
];
const MAX_WORKFLOWS = 60;
const MAX_VALUE_BYTES = 200;
const COMMAND_KEYS = ["run", "script", "scripts", "command", "commands", "cmd", "cmds", "tasks", "bash"];

/** Fills in the variables that the same file sets to a plain value. */
function withVariables(text: string): string {
  const values: Record<string, string | undefined> = {};
  const lines = splitText(text);
  for (const line of lines) {
    const [name, value] = string.match(string.gsub(line, "^export ", "")[0], "^([%w_]+)%s*[:?]?=%s*(.*)");
    if (name === undefined || value === undefined) continue;
    const isPlain = !(name in values) && value.length < MAX_VALUE_BYTES && !value.endsWith("\\");
    values[name] = isPlain ? string.gsub(value, "[\"']", "")[0] : `$${name}`;
  }
  const [braced] = string.gsub(text, "%$[({]([%w_]+)[)}]", (name) => values[name] ?? `\${${name}}`);
  return string.gsub(braced, "%$([%a_][%w_]*)", (name) => values[name] ?? `$${name}`)[0];
}

/** Line by line, so that a stray quote hides no more than its own line. */
function commandsIn(text: string): string[][] {
  return splitText(string.gsub(text, "\\\r?\n", " ")[0]).flatMap((line) => shellCommands(line));
}

/** A script of the project's own that is called counts too, but not those that it calls in turn. */
function usesOf(commands: string[][], folder: Folder, base = "", follows = true): Use[] {
  const { uses, others } = readCommands(commands, { folder, base, style: "mention" });
  const called = (follows ? others : []).flatMap(([first = "", second = ""]) => {
    const word = first === "bash" || first === "sh" ? second : string.gsub(first, "^@", "")[0];
    const path =
      matches(word, "^[%w._][%w._/-]*$") && (contains(word, "/") || word.endsWith(".sh"))
        ? tidyPath(`${base}/${word}`)
        : undefined;
    const [ok, text] = pcall(() => (path === undefined ? "" : textIn(folder, path)));
    return ok && matches(text, "^#![^\n]*sh") ? usesOf(commandsIn(withVariables(text)), folder, base, false) : [];
  });
  return [...uses, ...called];
}

interface Surroundings {
  folder: Folder;
  base: string;
  matrix?: Matrix;
}

/** tox passes what follows `posargs:`, or nothing, unless it is given arguments. */
function withDefaults(script: string): string {
  return string.gsub(script, "{posargs:?([^{}]*)}", "%1")[0];
}

function usesInData(data: Data | undefined, outer: Surroundings, isCommand: boolean): Use[] {
  const { folder } = outer;
  if (!isMap(data)) {
    return itemsOf(data).flatMap((item) => {
      if (isMap(item)) return usesInData(item, outer, false);
      if (!isCommand) return [];
      if (typeof item === "object") return usesOf([stringsOf(item)], folder, outer.base);
      return usesOf(commandsIn(withMatrix(withDefaults(tostring(item)), outer.matrix)), folder, outer.base);
    });
  }
  const given = stringOf(data["working-directory"] ?? valueAt(data, "defaults.run.working-directory") ?? data.dir);
  const base = given === undefined ? outer.base : isVariable(given) ? "" : (tidyPath(given) ?? "");
  const here = { folder, base, matrix: matrixOf(data) ?? outer.matrix };
  const inner = entriesOf(data).flatMap(([key, value]) =>
    usesInData(value, here, COMMAND_KEYS.includes(key) || (isCommand && typeof value === "string")),
  );
  return [...usesOfAction(data, { folder, style: "mention" }, here.matrix), ...inner];
}

/** A Rakefile takes a tool's task from its library: `RuboCop::RakeTask` or `standard/rake`. */
function rakeTasks(text: string): Use[] {
  const names = splitText(text).flatMap(
    (line) => string.match(string.sub(line, 1, MAX_VALUE_BYTES), "^[^#]-([%w]+[:/]+[Rr]ake%a*)")[0] ?? [],
  );
  return names.flatMap((name) => toolsForHook(name)).map((tool) => ({ tool, scopes: [] }));
}

/** `session.run("mypy", "src")`. */
function noxCommands(text: string): string[][] {
  return vim
    .split(text, "session.run(", { plain: true })
    .slice(1)
    .map((call) => {
      const [ok, tokens] = pcall(codeTokens, string.match(call, "^[^)]*")[0] ?? "");
      return splitAt(ok ? tokens : [], ",").map(([first]) => (first?.kind === "string" ? first.text : "$computed"));
    });
}

/** invoke's `run("mypy src")`. */
function invokeCommands(text: string): string[][] {
  const commands: string[][] = [];
  for (const [command = ""] of string.gmatch(text, 'run%(%s*f?"([^"\n]*)"')) commands.push(...shellCommands(command));
  return commands;
}

function read(folder: Folder, file: string): Use[] {
  if (file === "Rakefile") return rakeTasks(textIn(folder, file));
  if (file === "tasks.py") return usesOf(invokeCommands(textIn(folder, file)), folder);
  if (file === "noxfile.py") return usesOf(noxCommands(textIn(folder, file)), folder);
  if (matches(file, "%.ya?ml$") || matches(file, "%.toml$") || file === "tox.ini") {
    return usesInData(dataIn(folder, file), { folder, base: "" }, false);
  }
  const recipes = splitText(string.gsub(withVariables(textIn(folder, file)), "\\\r?\n", " ")[0]).filter((line) =>
    matches(line, "^%s"),
  );
  // Each line has a shell of its own, so a `cd` ends with it.
  return recipes.flatMap((line) => usesOf(shellCommands(line), folder));
}

export function isCiFile(file: string): boolean {
  return CI_FILES.some((name) => file.startsWith(name));
}

export function hasCi(folder: Folder): boolean {
  return CI_FILES.some((name) => findIn(folder, name) !== undefined);
}

export const mentions: EvidenceSource = {
  rank: Rank.Mention,
  files: [
    ...[
      "Makefile",
      "makefile",
      "GNUmakefile",
      "justfile",
      "Justfile",
      ".justfile",
      "Taskfile.yml",
      "Taskfile.yaml",
      "mise.toml",
      "Rakefile",
    ],
    ...["tox.ini", "tox.toml", "noxfile.py", "tasks.py", "pyproject.toml"],
    ...CI_FILES,
  ],
  more: (folder) =>
    listIn(folder, ".github/workflows")
      .filter((name) => matches(name, "%.ya?ml$"))
      .slice(0, MAX_WORKFLOWS)
      .map((name) => `.github/workflows/${name}`),
  read: (folder, file) => ({ uses: read(folder, file) }),
};

/** A package's scripts that are not for checking it, such as `build`. */
export const otherScripts: EvidenceSource = {
  rank: Rank.Mention,
  files: SCRIPT_FILES,
  read: (folder, file) => ({
    uses: scriptsOf(folder, file, false).flatMap(([, commands]) =>
      usesOf(commands, folder, "", false).filter(({ tool }) => tool.kind === "linter"),
    ),
  }),
};
