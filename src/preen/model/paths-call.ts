/**
 * A tool's call for many files. It is the call for one text without the words that name that text, so whatever else
 * the user or the project adds to `args` holds for both.
 */
export interface PathsCall {
  /** The words of `args` that only a single text needs. */
  instead_of?: string[];
  /** Added before the paths. A formatter's make it check, and write nothing. */
  args?: string[];
  /** Further variables for this call. */
  env?: Record<string, string | number>;
  /** Where one of these is found, the files run one by one: a config that makes the tool write what it is given. */
  unless?: ({ file: string; pattern: string } | string)[];
  /**
   * It applies the project's excludes only as it walks a folder, so it is given the folder: its own `"root"`, or the
   * whole `"tree"` if it finds nested configs by itself.
   */
  walks?: "root" | "tree";
}

export interface FormatterPaths extends PathsCall {
  /** Lua patterns that capture a file which the check would change. A file that is named otherwise runs by itself. */
  changed?: string[];
  /** The same for a file that is in order. With these, a file that is not named at all counts as excluded. */
  unchanged?: string[];
  /** The lines that tell of a failure, for a tool that also names files in passing. By default any other line may. */
  failed?: string[];
  /** In place of `args`, to rewrite the files. */
  write_args?: string[];
}

export interface LinterPaths extends PathsCall {
  /** In place of the paths, to check the whole project by its own settings; or a function of its root. */
  project?: string[] | ((this: void, root: string) => string[]);
}

/** How `bin/preen` sees whether a tool's daemon runs, and ends one that its run started. */
export interface Daemon {
  status: string[];
  /** A Lua pattern for what `status` prints when there is none. */
  absent: string;
  stop: string[];
}
