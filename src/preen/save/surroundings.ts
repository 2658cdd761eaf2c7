// All that a formatter's result may depend on besides its text, as one string that changes when any of it does.
import type { Step } from "../format/step";
import { markerPathsIn } from "../project/markers";
import { contains, matches } from "../text/lines";
import { rootMarkers } from "../tool/working-directory";
import type { Invocation } from "../tool/run";
import { fileStamp, readFile } from "../util/files";
import { absolutePath, foldersUpFrom, realPath } from "../util/paths";
import { referencedFiles } from "./referenced-files";

const MAX_CONFIG_BYTES = 2 ** 16;
/** A tool reads more files than its definition names, so anything that is named like settings counts. */
const SETTINGS = ["^%..*rc", "ignore$", "config", "%.toml$", "%.ini$", "%.cfg$", "^package%.", "^go%.mod$", "version"];
const EDITORS_OWN = ["%.sw%a$", "~$", "^%.?preen%.%d"];

export interface Surroundings {
  /** Files that a config names, such as the one it extends. */
  referenced: string[];
  state: string;
}

/** Small files by their text, since two writes within one tick of the clock can leave the same times. */
function stamp(path: string): string {
  const [stat] = vim.uv.fs_stat(path);
  if (stat?.type !== "file") return "";
  const text = stat.size <= MAX_CONFIG_BYTES ? readFile(path) : undefined;
  return `${realPath(path)} ${fileStamp(path)} ${text ?? ""}`;
}

function filesIn(folder: string, isWanted: (name: string) => boolean): string[] {
  const found: string[] = [];
  const [entries] = vim.uv.fs_scandir(folder);
  while (entries !== undefined) {
    const [name] = vim.uv.fs_scandir_next(entries);
    if (name === undefined) break;
    if (isWanted(name)) found.push(vim.fs.joinpath(folder, name));
  }
  return found;
}

function programOf({ executable = "" }: Step): string {
  return string.lower(string.match(vim.fs.basename(executable), "^%w*")[0] ?? "");
}

function workingFolder({ command }: Invocation): string {
  return command.cwd ?? vim.fn.getcwd();
}

/** The program and what it is known to read: its config files, the user's, and those in its arguments and variables. */
function knownFiles(invocation: Invocation, step: Step): string[] {
  const { ctx, command } = invocation;
  const [cwd, program] = [workingFolder(invocation), programOf(step)];
  const markers = [...rootMarkers(step.definition), ...(step.definition.default_config?.names ?? [])];
  const paths = foldersUpFrom(ctx.dirname).flatMap((folder) => markerPathsIn(folder, markers));
  for (const word of command.argv) paths.push(absolutePath(string.gsub(word, "^%-[%w-]+=", "")[0], cwd));
  const variables: string[] = [];
  for (const [name, value] of pairs({ ...vim.fn.environ(), ...command.env })) {
    if (contains(string.lower(tostring(name)), program)) variables.push(absolutePath(tostring(value), cwd));
  }
  table.sort(variables);
  const own = filesIn(userConfigFolder(), (name) => contains(name, program));
  return [...paths, ...variables, ...own, ...own.flatMap((folder) => filesIn(folder, () => true))];
}

function userConfigFolder(): string {
  return vim.env.XDG_CONFIG_HOME ?? `${vim.uv.os_homedir()}/.config`;
}

function nearbyFiles(invocation: Invocation, step: Step): string[] {
  const program = programOf(step);
  const isSettings = (name: string) =>
    (SETTINGS.some((pattern) => matches(name, pattern)) || contains(name, program)) &&
    !EDITORS_OWN.some((pattern) => matches(name, pattern));
  const folders = new Set([...foldersUpFrom(invocation.ctx.dirname), workingFolder(invocation), vim.uv.os_homedir()]);
  return [
    ...[...folders].flatMap((folder) => [...filesIn(folder, isSettings), `${folder}/.git/info/exclude`]),
    `${userConfigFolder()}/git/ignore`,
  ];
}

function environment(): string {
  const variables: string[] = [];
  for (const [name, value] of pairs(vim.fn.environ())) variables.push(`${name}=${value}`);
  table.sort(variables);
  return table.concat(variables, "\n");
}

export function stateOf(invocation: Invocation, step: Step, referenced: readonly string[]): string {
  const paths = [...knownFiles(invocation, step), ...nearbyFiles(invocation, step), ...referenced];
  const stamps = paths.filter((path) => path !== invocation.ctx.filename).map((path) => stamp(path));
  return vim.fn.getcwd() + environment() + table.concat(stamps, "\n");
}

/** Nothing if the configs name too many files to watch. */
export function surroundingsOf(invocation: Invocation, step: Step): Surroundings | undefined {
  const configs = knownFiles(invocation, step).filter(
    (path) => ![invocation.ctx.filename, step.executable].includes(path),
  );
  const referenced = referencedFiles(configs, programOf(step));
  return referenced === undefined ? undefined : { referenced, state: stateOf(invocation, step, referenced) };
}
