/**
 * The words that go before a tool's command. `$ROOT` is the project's folder on this machine, `$CWD` is the tool's
 * working directory as the tool sees it, and a word with `$ENV` is repeated for each `NAME=value` of the tool's `env`.
 */
export type Launcher = Record<number, string> & {
  /** `false` says that the project's files have no say in what it runs, so that it needs no trust. */
  executes_code?: boolean;
};

/** Folders of this machine, and what the tool calls them. A relative one starts at the project's root. */
export type PathMap = Record<string, string>;

export interface Mount {
  here: string;
  there: string;
}

/** How one tool is reached for one project. Plain data, so that two commands can be compared. */
export interface Launch {
  /** The launcher, with its program found. Empty where only paths are mapped. */
  words: string[];
  mounts: Mount[];
  root: string;
  cwd: string;
  /** Changes when the project's manifests and lock files do, and with them perhaps the tool's version. */
  stamp: string;
}
