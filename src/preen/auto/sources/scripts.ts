import { entriesOf, stringsOf, valueAt } from "../../text/data";
import { matches } from "../../text/lines";
import { shellCommands } from "../../text/shell-words";
import { Rank, type EvidenceSource } from "../claim";
import { dataIn } from "../clues";
import { readCommands, usesIn } from "../commands";
import { textIn, type Folder } from "../folder";
import { toolsForProgram } from "../known";

export const SCRIPT_FILES = ["package.json", "composer.json", "deno.json", "deno.jsonc"];
const UPKEEP = [
  "fmt",
  "format",
  "lint",
  "check",
  "fix",
  "style",
  "prett",
  "test",
  "verify",
  "valid",
  "commit",
  "type",
  "analy",
  "^ci",
  "^cs",
  "^qa",
];

/** A script such as `build` may format what it has just generated, which says nothing of the other files. */
function isUpkeep(name: string): boolean {
  const [first = ""] = string.match(name, "^[^:]*");
  if (matches(first, "^gen") || matches(first, "^build")) return false;
  return UPKEEP.some((pattern) => matches(string.lower(name), pattern)) || toolsForProgram(first).length > 0;
}

export function scriptsOf(folder: Folder, file: string, upkeep: boolean): [string, string[][]][] {
  return entriesOf(valueAt(dataIn(folder, file), file.startsWith("deno") ? "tasks" : "scripts"))
    .filter(([name]) => isUpkeep(name) === upkeep)
    .map(([name, script]) => [name, shellCommands(stringsOf(valueAt(script, "command") ?? script).join("\n"))]);
}

export const scripts: EvidenceSource = {
  rank: Rank.Run,
  files: SCRIPT_FILES,
  read: (folder, file) => {
    const readings = scriptsOf(folder, file, true).map(([name, commands]) => ({
      name,
      ...readCommands(commands, { folder, style: "script" }),
    }));
    const completed = readings.flatMap((reading) => reading.completed);
    return { uses: readings.flatMap(({ name, uses }) => (completed.includes(name) ? [] : uses)) };
  },
};

export const gitHooks: EvidenceSource = {
  rank: Rank.Run,
  files: [".husky/pre-commit", ".husky/pre-push", ".githooks/pre-commit"],
  read: (folder, file) => ({
    uses: usesIn(textIn(folder, file), { folder, style: "script" }).filter(({ scopes }) => scopes.length === 0),
  }),
};
