import { codeTokens, splitAt, stringsIn, type Token } from "../../text/code-tokens";
import { entriesOf, itemsOf, stringsOf, valueAt, type Data } from "../../text/data";
import { matches } from "../../text/lines";
import { narrowed, Rank, type EvidenceSource } from "../claim";
import { dataIn } from "../clues";
import { usesIn } from "../commands";
import { textIn, type Folder } from "../folder";
import { exceptGlobs, JS_GLOBS, onlyGlobs, unreadable, type Scope } from "../scope";

interface Task {
  scopes: Scope[];
  commands: string[];
}

/** A glob without a slash is for the file's name alone. */
function anchored(glob: string): string {
  return glob.includes("/") ? string.gsub(glob, "^%./", "")[0] : `**/${glob}`;
}

function scopesOf(glob: string): Scope[] {
  if (matches(glob, "^![^(]")) return exceptGlobs([anchored(string.sub(glob, 2))], JS_GLOBS);
  return onlyGlobs([anchored(glob)], JS_GLOBS);
}

function tasksInData(config: Data | undefined): Task[] {
  const isOldForm = valueAt(config, "linters") !== undefined;
  const ignored = isOldForm
    ? exceptGlobs(
        stringsOf(valueAt(config, "ignore")).map((each) => anchored(each)),
        JS_GLOBS,
      )
    : [];
  return entriesOf(isOldForm ? valueAt(config, "linters") : config).map(([glob, commands]) => ({
    scopes: [...ignored, ...scopesOf(glob)],
    commands: itemsOf(commands).flatMap((command) => stringsOf(command)),
  }));
}

function hasWord(tokens: Token[], words: string[]): boolean {
  return tokens.some(({ kind, text, inner }) => (kind === "word" && words.includes(text)) || hasWord(inner, words));
}

/** The properties of the objects that a script writes out. What it computes cannot be known. */
function tasksInCode(tokens: Token[]): Task[] {
  const computed = [unreadable("its files are chosen by code")];
  const known = tokens.flatMap(({ kind, text, inner }) =>
    kind === "group" && text === "(" ? inner : [{ kind, text, inner }],
  );
  return known.flatMap((token) => {
    const parts = token.kind === "group" && token.text === "{" ? splitAt(token.inner, ",") : [[token]];
    return parts.map((part): Task => {
      const [key, colon, ...value] = part;
      if (key?.kind !== "string" || colon?.text !== ":") return { scopes: computed, commands: stringsIn(part) };
      const picks = hasWord(value, ["filter", "micromatch", "picomatch", "minimatch"]);
      return { scopes: [...scopesOf(key.text), ...(picks ? computed : [])], commands: stringsIn(value) };
    });
  });
}

function tasksIn(folder: Folder, file: string): Task[] {
  if (matches(file, "%.[cm]?[jt]s$")) return tasksInCode(codeTokens(textIn(folder, file)));
  const data = dataIn(folder, file);
  return tasksInData(
    file.startsWith("package.") ? (valueAt(data, "lint-staged") ?? valueAt(data, "nano-staged")) : data,
  );
}

export const lintStaged: EvidenceSource = {
  rank: Rank.Run,
  files: [
    "package.json",
    "package.yaml",
    ".lintstagedrc",
    ".lintstagedrc.*",
    "lint-staged.config.*",
    ".nano-staged.*",
    "nano-staged.*",
  ],
  read: (folder, file) => ({
    uses: tasksIn(folder, file).flatMap(({ scopes, commands }) =>
      narrowed(
        commands.flatMap((command) => usesIn(command, { folder, style: "hook" })),
        scopes,
      ),
    ),
  }),
};
