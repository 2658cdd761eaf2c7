// What shows that a project uses a tool, for `auto`. It is plain data, which the build copies into one index.

/** A file that says something. `NAME.*` stands for the name with any one extension. */
export interface FileClue {
  /** Or several, of which the first that exists counts. */
  file: string | string[];
  /** Keys joined by dots, which the JSON, TOML, YAML or INI file must have. Of several, any will do. */
  key?: string | string[];
  /** The value under `key`. */
  is?: string;
  /** The file must not have `key`. */
  absent?: boolean;
  /** A Lua pattern that the text must match. */
  pattern?: string;
  /** The clue says nothing about other filetypes. */
  filetypes?: string[];
}

export type Clue = string | FileClue;

/** The flags that matter in a project's own command. The first three kinds are passed on to the tool. */
export interface KnownFlags {
  switches?: string[];
  values?: string[];
  /** Take a config file or a plugin. */
  files?: string[];
  /** Take a Python package or module, in place of a path. */
  modules?: string[];
  excludes?: string[];
  exclude_regexes?: string[];
  ignore_files?: string[];
}

export interface ToolEvidence {
  /** Tools with the same job are rivals. A formatter's default is `layout`, and a linter has no rivals by default. */
  job?: string;
  /** Among rivals with equal evidence, the lowest wins. Defaults to 0. */
  order?: number;
  /** Defaults to `meta.filetypes`. */
  filetypes?: string[];
  /** Globs for the only files that it is for, at any depth. */
  only?: string[];
  /** Globs for files that the language's own command never visits, at any depth. */
  except?: string[];
  /** A program, then words that its command line has, or with `!` lacks: `ruff format`. */
  commands?: string[];
  /** Its names in pre-commit, treefmt-nix, Spotless, Rake and GitHub's actions. A command of one word counts too. */
  hooks?: string[];
  /** Files that configure this very job. */
  configs?: Clue[];
  /** Files that configure other tools too, such as .editorconfig. They count as its config beside a mention. */
  shared_configs?: Clue[];
  /** The linter whose configs this formatter shares. Where a project has CI, one of the two must be seen to run. */
  fixes_for?: string;
  /** Files that configure its program for something else. They count for less than a dependency. */
  hints?: Clue[];
  /** As `npm:NAME`, `pypi:NAME`, `gem:NAME`, `composer:NAME` or `go:PATH`. */
  packages?: string[];
  /** The language's own formatter, which needs no evidence. */
  standard?: boolean;
  /** What makes a project of that language. Without one, a file among the tests is a sample for some other program. */
  manifests?: string[];
  /** A linter that passes over files whose header says that they are generated. */
  skips_generated?: boolean;
  /** For a filetype that any of these is about, one must hold, as where it takes a plugin. */
  needs?: FileClue[];
  /** Files that switch it off. */
  unless?: FileClue[];
  /** Tools of other jobs whose work it does too. */
  replaces?: string[];
  /** Tools whose style it would undo, unless the project runs or configures it. */
  fights?: string[];
  flags?: KnownFlags;
  /** Its `options` when `auto` has chosen it. */
  options?: Record<string, boolean>;
}
