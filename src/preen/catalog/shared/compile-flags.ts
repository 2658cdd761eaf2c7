import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { matches } from "../../text/lines";
import { fileStamp, readFile } from "../../util/files";
import { decodeJson } from "../../util/json";
import { absolutePath } from "../../util/paths";
import { shellCommands } from "../../text/shell-words";
import { buildFolder } from "./compile-database";

interface Entry {
  directory: string;
  file: string;
  arguments?: string[];
  command?: string;
}

const DATABASE = "compile_commands.json";
const FLAGS_FILE = "compile_flags.txt";
const PATH_FLAGS = ["-I", "-isystem", "-iquote", "-idirafter", "-include"];

/** Only flags that load no plugin and write no file, so that a project cannot run code through them. */
const PLAIN_FLAGS = [
  "^%-[DU].",
  "^%-std=[%w+:]+$",
  "^%-W[%w=+-]+$",
  "^%-pedantic[%l-]*$",
  "^%-pthread$",
  "^%-fopenmp$",
];

function keptOf(words: string[], folder: string): string[] {
  const kept: string[] = [];
  for (let index = 0; index < words.length; index++) {
    let word = words[index] ?? "";
    if (word === "-D" || word === "-U" || PATH_FLAGS.includes(word)) word += words[++index] ?? "";
    const flag = PATH_FLAGS.find((start) => vim.startswith(word, start) && !vim.startswith(word, `${start}-`));
    if (flag !== undefined) kept.push(flag, absolutePath(word.slice(flag.length), folder));
    else if (PLAIN_FLAGS.some((pattern) => matches(word, pattern))) kept.push(word);
  }
  return kept;
}

let lastRead: { key: string; entries: Entry[] } | undefined;

function entriesOf(path: string): Entry[] {
  const key = `${path}\n${fileStamp(path)}`;
  if (lastRead?.key === key) return lastRead.entries;
  const entries = decodeJson(readFile(path) ?? "");
  if (!vim.islist(entries)) throw `${path} is not a list of compile commands; generate it again`;
  lastRead = { key, entries: entries as Entry[] };
  return lastRead.entries;
}

/** A header or a new file has no entry, and takes that of the nearest file in its language. */
function entryFor(entries: Entry[], { filename, dirname, filetype }: Context): Entry | undefined {
  const pathOf = ({ file, directory }: Entry) => absolutePath(file, directory);
  const name = vim.fs.basename(filename);
  const own = entries.find((entry) => vim.endswith(entry.file, name) && pathOf(entry) === filename);
  if (own !== undefined) return own;
  const alike = entries.filter(({ file }) => vim.endswith(file, ".c") === (filetype === "c"));
  return alike.find((entry) => vim.fs.dirname(pathOf(entry)) === dirname) ?? alike[0];
}

/** The include folders, macros, standard and warnings with which the project compiles the file. */
export function compileFlags(ctx: Context): string[] {
  const found = findMarker(buildFolder(ctx) ?? ctx.dirname, [DATABASE, FLAGS_FILE]);
  if (found === undefined) return [];
  if (vim.endswith(found.path, FLAGS_FILE)) return keptOf(vim.split(readFile(found.path) ?? "", "\r?\n"), found.folder);
  const entry = entryFor(entriesOf(found.path), ctx);
  return entry === undefined
    ? []
    : keptOf(entry.arguments ?? shellCommands(entry.command ?? "")[0] ?? [], entry.directory);
}
