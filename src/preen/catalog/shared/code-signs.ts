// Markers for `executes_code`. Their patterns also meet the text in lower case, unescaped and unquoted.
import type { Marker } from "../../model/tool";

/** Each of the files, where it matches any of the patterns. */
export function naming(files: readonly string[], ...patterns: string[]): Marker[] {
  return files.flatMap((file) => patterns.map((pattern) => ({ file, pattern })));
}

/** TOML also writes `[tool.NAME]` as `NAME.key =` or `NAME = {` under `[tool]`, and with spaces. */
export function pyprojectTable(name: string, file = "pyproject.toml"): Marker {
  return { file, pattern: `${name}%s*[%].=][^=]` };
}

/** A key at the top of package.json, and not a dependency of that name. */
export function packageKey(name: string): Marker {
  return { file: "package.json", pattern: `<${vim.pesc(name)}>` };
}

/** A repository that came with its own `.git` can make git run a program. A `.git` file points to another config. */
export const GIT_PROGRAMS = [
  // git also takes a folder with the contents of `.git` for a repository, and such a folder can be committed.
  ...[".git/", ""].flatMap((folder): Marker[] => [
    ...naming([`${folder}config`], "fsmonitor", "include", "filter", "textconv", "external", "worktreeConfig"),
    ...naming([`${folder}config`], "hooksPath", "promisor", "partialClone"),
    `${folder}commondir`,
    `${folder}hooks/post-index-change`,
  ]),
  ...naming([".git"], "gitdir"),
];

/** Flags that load a plugin, or that bring in more flags from a file. */
export const CLANG_PLUGINS = naming(
  ["compile_flags.txt", "compile_commands.json", "build/compile_commands.json"],
  ...["%-fplugin", "%-plugin", "%-load", "%-%-config", "%f[%w@]@"],
);
