/**
 * How the patterns of a list are read. All start at the list's folder, and one that names a folder covers its files.
 * - `gitignore`: as in .gitignore.
 * - `glob`: whole paths with `**` and braces; a later `!pattern` takes a file back.
 * - `fnmatch`: whole paths, in which `*` matches `/` too. `fnmatch-name` also tries each name in the path.
 * - `regex`: searched in the path. `regex-rooted` puts a `/` before the path, and `regex-name` tries each name.
 */
export type IgnoreSyntax = "gitignore" | "glob" | "fnmatch" | "fnmatch-name" | "regex" | "regex-rooted" | "regex-name";

/** Where a project lists the files that a tool leaves out, or those that it is for. */
export interface IgnoreList {
  /** Looked for beside the file and above it, up to the repository's root. */
  files: string[];
  syntax: IgnoreSyntax;
  /** The dotted keys that hold the patterns in a config. Without them, each line of the file is one. */
  keys?: string[];
  /** Turns each value, or without `keys` the file's text, into patterns. */
  read?: (this: void, value: string) => string[];
  /** `nearest` stops at the tool's nearest config. With `layered`, the nearest list that names the file decides. */
  scope?: "nearest" | "layered";
  /** The patterns name the only files that the tool is for. The nearest config decides, and without any means all. */
  only?: boolean;
  /** It binds the tool only where `auto` chose it: the tool takes a file that it is given, or the list is a guess. */
  for_auto?: boolean;
  /** The flags that make the tool disregard the list. Its config flag does so for a list with `keys`. */
  unless_flags?: string[];
  /** The files that do so, beside the list or above it. */
  unless_files?: string[];
}
