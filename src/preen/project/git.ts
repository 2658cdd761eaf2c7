// The only place that starts git. A repository's config can name programs, and none of them runs unasked.
import { installedProgram } from "../process/programs";
import { spawn, type ProcessResult } from "../process/spawn";
import { firstUsefulLine } from "../report/explain";
import { contains } from "../text/lines";
import { exists } from "../util/files";
import { absolutePath, isInside, realPath } from "../util/paths";
import { findMarker } from "./markers";

export interface Repository {
  /** The real path of the work tree. */
  root: string;
  /** The variables that lead git to this repository and its index, where the folder alone does not. */
  env: Record<string, string>;
}

export interface GitOptions {
  /** Defaults to the root. */
  cwd?: string;
  stdin?: string;
  /** Lets clean and smudge filters run. They are the project's code, so ask `mayRunProjectCode` first. */
  filters?: boolean;
}

interface Guard {
  /** The command may pass a file through a filter. */
  converts?: boolean;
  flags?: string[];
}

/** The commands whose ways of starting other programs are known. */
const GUARDS = {
  "cat-file": { converts: true },
  "check-attr": {},
  config: {},
  diff: { converts: true, flags: ["--no-ext-diff", "--no-textconv", "--ignore-submodules=all"] },
  "hash-object": { converts: true },
  init: {},
  "ls-files": {},
  "merge-base": {},
  "rev-parse": {},
  "update-index": { converts: true },
} satisfies Record<string, Guard>;

export type GitArgs = [keyof typeof GUARDS, ...string[]];

const SETTINGS = ["core.fsmonitor=", "core.hooksPath=/dev/null", "safe.bareRepository=explicit"];

const FIXED_VARIABLES = {
  LC_ALL: "C",
  // A partial clone fetches missing objects, through programs that its config names.
  GIT_ALLOW_PROTOCOL: "none",
  GIT_NO_LAZY_FETCH: "1",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_OPTIONAL_LOCKS: "0",
};

/** Hooks and a commit's editor inherit these, and they hold for one repository and one folder only. */
const INHERITED_VARIABLES = [
  "GIT_DIR",
  "GIT_WORK_TREE",
  "GIT_INDEX_FILE",
  "GIT_COMMON_DIR",
  "GIT_OBJECT_DIRECTORY",
  "GIT_ALTERNATE_OBJECT_DIRECTORIES",
  "GIT_PREFIX",
  "GIT_CONFIG",
  "GIT_GLOB_PATHSPECS",
  "GIT_NOGLOB_PATHSPECS",
  "GIT_ICASE_PATHSPECS",
];

const MAX_OUTPUT_BYTES = 2 ** 30;

function failureOf(result: ProcessResult): string | undefined {
  if (result.failure === undefined && result.code === 0) return undefined;
  return result.failure ?? firstUsefulLine({ stdout: "", stderr: result.stderr }) ?? `exit ${result.code}`;
}

/** The names of the filters that have a program. */
export function filterDrivers(repository: Repository): string[] {
  const result = runGit(repository, ["config", "-z", "--name-only", "--get-regexp", "^filter\\."]);
  // 1 means that there is none.
  if (result.code !== 1 && failureOf(result) !== undefined) throw `git could not read its config: ${failureOf(result)}`;
  return fields(result.stdout).map((key) => string.match(key, "^filter%.(.*)%.")[0] ?? "");
}

function withoutFilters(repository: Repository): string[] {
  return filterDrivers(repository).flatMap((name) => {
    if (contains(name, "=")) throw `the git filter "${name}" cannot be switched off; rename it`;
    return ["clean=", "smudge=", "process=", "required=false"].map((setting) => `filter.${name}.${setting}`);
  });
}

/** Runs git from a task, and leaves the exit code to the caller. */
export function runGit(repository: Repository, args: GitArgs, options: GitOptions = {}): ProcessResult {
  const program = installedProgram("git");
  if (program === undefined) throw "this needs git, which is not on PATH";
  const { converts = false, flags = [] }: Guard = GUARDS[args[0]];
  const settings = converts && options.filters !== true ? [...SETTINGS, ...withoutFilters(repository)] : SETTINGS;
  const inherited = { ...vim.fn.environ() };
  for (const name of INHERITED_VARIABLES) inherited[name] = undefined;
  return spawn(
    {
      argv: [program, ...settings.flatMap((each) => ["-c", each]), args[0], ...flags, ...args.slice(1)],
      cwd: options.cwd ?? repository.root,
      env: { ...(inherited as Record<string, string>), ...FIXED_VARIABLES, ...repository.env },
      clearEnv: true,
    },
    { stdin: options.stdin, maxOutputBytes: MAX_OUTPUT_BYTES },
  );
}

/** What git prints. It throws what went wrong. Call it from a task. */
export function git(repository: Repository, args: GitArgs, options: GitOptions = {}): string {
  const result = runGit(repository, args, options);
  // When a filter or an encoding fails, git says so, prints the stored bytes and exits with 0.
  const failure = failureOf(result) ?? string.match(`\n${result.stderr}`, "\nerror: ([^\n]*)")[0];
  if (failure !== undefined) throw `git ${args[0]} failed in ${options.cwd ?? repository.root}: ${failure}`;
  return result.stdout;
}

/** The entries that git prints with `-z`. */
export function fields(output: string): string[] {
  const found: string[] = [];
  for (const [field] of string.gmatch(output, "[^%z]+")) found.push(field ?? "");
  return found;
}

function inheritedPath(name: string): string | undefined {
  const value = vim.env[name] ?? "";
  return value === "" ? undefined : absolutePath(value, vim.fn.getcwd());
}

function answerLine(repository: Repository, flag: string): string | undefined {
  const result = runGit(repository, ["rev-parse", flag]);
  return failureOf(result) === undefined ? realPath(string.gsub(result.stdout, "\n$", "")[0]) : undefined;
}

/** The repository that `GIT_DIR` names, such as one for dotfiles, whose work tree has no `.git`. */
function namedRepository(): Repository | undefined {
  const [gitDir, workTree] = [inheritedPath("GIT_DIR"), inheritedPath("GIT_WORK_TREE")];
  if (gitDir === undefined) return undefined;
  const root = workTree ?? answerLine({ root: vim.fn.getcwd(), env: { GIT_DIR: gitDir } }, "--show-toplevel");
  return root === undefined ? undefined : { root: realPath(root), env: { GIT_DIR: gitDir, GIT_WORK_TREE: root } };
}

/** `git commit -a` and `git commit FILE` stage into a temporary index, which they name to their hooks. */
function withInheritedIndex(repository: Repository): Repository {
  const index = inheritedPath("GIT_INDEX_FILE");
  if (index === undefined || !exists(index)) return repository;
  const folder = realPath(vim.fs.dirname(index));
  const belongs = exists(`${folder}/HEAD`)
    ? folder === answerLine(repository, "--absolute-git-dir")
    : findMarker(realPath(vim.fn.getcwd()), [".git"])?.folder === repository.root;
  return belongs ? { ...repository, env: { ...repository.env, GIT_INDEX_FILE: index } } : repository;
}

/** The repository whose work tree holds the folder. Call it from a task. */
export function repositoryOf(folder: string): Repository | undefined {
  const real = realPath(folder);
  const root = findMarker(real, [".git"])?.folder;
  // Without GIT_WORK_TREE, git would take any current directory for the root, so a `.git` is the better sign.
  const named = root === undefined || inheritedPath("GIT_WORK_TREE") !== undefined ? namedRepository() : undefined;
  if (named !== undefined && isInside(real, named.root) && (root === undefined || isInside(named.root, root))) {
    return withInheritedIndex(named);
  }
  return root === undefined ? undefined : withInheritedIndex({ root, env: {} });
}

/** A repository with no history, through which git applies a plain folder's .gitignore files. Call it from a task. */
export function emptyRepository(root: string): Repository {
  const gitDir = vim.fn.tempname();
  git({ root, env: {} }, ["init", "--quiet", "--bare", "--template=", gitDir]);
  return { root, env: { GIT_DIR: gitDir, GIT_WORK_TREE: root } };
}
