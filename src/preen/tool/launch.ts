// Tools that run through another program, such as `uv run` or a container.
import { check } from "../config/shape";
import { LAUNCHER, PATH_MAP } from "../config/options";
import { settings } from "../config/state";
import type { Launch, Launcher, Mount, PathMap } from "../model/launcher";
import type { Context } from "../model/tool";
import type { Command } from "../process/quote";
import { markerIn, projectFolders, repositoryRoot } from "../project/markers";
import { contains } from "../text/lines";
import { fileStamp, isDirectory } from "../util/files";
import { absolutePath, foldersUpFrom, realPath, userPath } from "../util/paths";
import { compute } from "./context";
import type { AnyTool } from "./merge";
import { pathThere, wordThere } from "./path-map";

/** What launchers look for, from where they start and upwards. */
const MANIFESTS = [
  ...["pyproject.toml", "Pipfile", "pixi.toml", "Gemfile", "package.json", "composer.json", "flake.nix"],
  ...["mise.toml", ".mise.toml", ".tool-versions"],
  ...["compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml"],
];
const LOCK_FILES = [
  ...["uv.lock", "poetry.lock", "Pipfile.lock", "pixi.lock", "Gemfile.lock", "composer.lock", "flake.lock"],
  ...["package-lock.json", "pnpm-lock.yaml", "yarn.lock"],
];

export interface LaunchOptions {
  launcher?: Launcher;
  pathMap?: PathMap;
}

/** The tool's own launcher and map, or else those for all tools. Nothing if the tool simply runs here. */
export function launchOptions(tool: AnyTool, ctx: Context): LaunchOptions | undefined {
  const chosen = compute(tool.launcher, tool as never, ctx) ?? compute(settings.launcher, tool as never, ctx) ?? false;
  const launcher = chosen === false ? undefined : chosen;
  const map =
    compute(tool.path_map, tool as never, ctx) ??
    (launcher === undefined ? undefined : compute(settings.path_map, tool as never, ctx));
  const pathMap = map === false ? undefined : map;
  if ((launcher ?? pathMap) === undefined) return undefined;
  const [problem] = [...check(LAUNCHER, launcher ?? false, "launcher"), ...check(PATH_MAP, pathMap ?? {}, "path_map")];
  if (problem !== undefined) throw problem.message;
  if (launcher !== undefined && launcher[1] === undefined) throw "launcher: names no program; use false for none";
  return { launcher, pathMap };
}

/** Where a launcher starts if the tool has no root. In Neovim's own directory it could find another project. */
export function launchFolder(dirname: string): string | undefined {
  const folders = projectFolders(dirname);
  return (
    folders.find((folder) => markerIn(folder, MANIFESTS) !== undefined) ??
    repositoryRoot(dirname) ??
    foldersUpFrom(dirname).find((folder) => isDirectory(folder))
  );
}

function mountsOf(pathMap: PathMap, root: string): Mount[] {
  const mounts: Mount[] = [];
  for (const [given, target] of pairs(pathMap)) {
    const here = vim.startswith(given, "~") ? userPath(given) : absolutePath(given, root);
    mounts.push({ here, there: absolutePath(target, "/") });
  }
  table.sort(mounts, (a, b) => a.here < b.here);
  // Neovim may name a file by either side of a symbolic link.
  const resolved = mounts.map(({ here, there }) => ({ here: realPath(here), there }));
  return [...mounts, ...resolved.filter(({ here }) => !mounts.some((mount) => mount.here === here))];
}

/** `program` is where the launcher's first word was found. */
export function toLaunch(options: LaunchOptions, program: string, dirname: string, cwd: string): Launch {
  const root = repositoryRoot(dirname) ?? launchFolder(dirname) ?? cwd;
  const words = vim.list_extend([], (options.launcher ?? []) as string[]);
  if (words.length > 0) words[0] = program;
  const stamps = (cwd === root ? [root] : [cwd, root]).flatMap((folder) =>
    [...MANIFESTS, ...LOCK_FILES].map((name) => fileStamp(vim.fs.joinpath(folder, name))),
  );
  return { words, mounts: mountsOf(options.pathMap ?? {}, root), root, cwd, stamp: table.concat(stamps, "\n") };
}

/** Whether the tool can be expected to see a folder of this machine. */
export function reaches({ mounts }: Launch, folder: string): boolean {
  return mounts.length === 0 || pathThere(folder, mounts) !== undefined;
}

/** What to start for a command. Up to here a command is the tool's own, with the paths of this machine. */
export function launched(command: Command): Command {
  const { launch, cwd, clearEnv } = command;
  if (launch === undefined) return command;
  const { words, mounts, root } = launch;
  const env: Record<string, string> = {};
  const assignments: string[] = [];
  for (const [name, value] of pairs(command.env ?? {})) {
    env[name] = wordThere(tostring(value), mounts);
    assignments.push(`${name}=${env[name]}`);
  }
  table.sort(assignments);

  const folder = cwd ?? launch.cwd;
  const values = { ROOT: root, CWD: pathThere(folder, mounts) ?? folder };
  const filled = (word: string, variable = "") => string.gsub(word, "%$([%u_]+)", { ...values, ENV: variable })[0];
  const argv = words.flatMap((word, index) => {
    if (index === 0) return [word];
    return contains(word, "$ENV") ? assignments.map((assignment) => filled(word, assignment)) : [filled(word)];
  });
  // A shell script gets file names as variables, which must arrive even if the launcher passes none on.
  const forScript = assignments.filter((assignment) => vim.startswith(assignment, "PREEN_"));
  if (words.length > 0 && forScript.length > 0) argv.push("env", ...forScript);
  for (const word of command.argv) argv.push(argv.length === 0 ? word : wordThere(word, mounts));
  return { argv, cwd: folder, env, clearEnv };
}
