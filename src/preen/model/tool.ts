import type { ToolEvidence } from "./evidence";
import type { Launch, Launcher, PathMap } from "./launcher";
import type { Range } from "../text/edit";
import type { IgnoreList } from "./ignore";

export type ToolKind = "formatter" | "linter";

/** What a tool is told about the text it runs on. */
export interface Context {
  buf: number;
  /** Absolute. For an unnamed buffer or a code block, a made-up name with a fitting extension. */
  filename: string;
  dirname: string;
  filetype: string;
  shiftwidth: number;
  expandtab: boolean;
  range?: Range;
  /** The text that the tool is about to get. Set only while its arguments are built. */
  lines?: string[];
  /** The program about to run. Set only while its arguments are built. */
  executable?: string;
  /** How that program is reached, if it has a `launcher` or a `path_map`. */
  launch?: Launch;
}

/** A file name, in which `*` matches anything, or a file that must also match a Lua pattern. */
export type Marker = string | { file: string; pattern: string };

/** A list of arguments, or one string to be run by the shell. */
export type Args = (string | number)[] | string;

export type Compute<Self, Value> = (self: Self, ctx: Context) => Value;
export type Computed<Self, Value> = Value | Compute<Self, Value | undefined>;

export interface ToolMeta {
  description: string;
  url: string;
  /** The command that installs the program. Without it, a user who lacks the program is sent to `url`. */
  install?: string;
  /** Where the tool is of use; `"*"` stands for any text. */
  filetypes?: string[];
  deprecated?: boolean;
}

export interface DefaultConfig {
  /** The user's own config file, passed only when the project has none. */
  path?: string;
  /** The flag that takes the path. One that ends in `=` or `:` is joined to it. */
  flag?: string;
  /** How many of the tool's arguments, such as subcommands, come before the flag. */
  position?: number;
  /** The files by which a project configures the tool. */
  names?: Marker[];
}

/** What it takes to put a user's flags among the tool's own. */
export interface FlagRules {
  /** The flags that must come before the subcommand, or `*` for all. */
  global?: string[];
  /** Other names of the flags in `args`, all without dashes. */
  aliases?: Record<string, string | undefined>;
}

/** The arguments that name a file, and the word for standard input that they replace. */
export interface PathArgs {
  instead_of: string;
  args: string[];
}

/** A setting that no flag undoes, as a Lua pattern for a config's text. */
export interface MutedSetting {
  file: string;
  pattern: string;
  /** What the tool reads in its place, as for `string.gsub`. */
  replacement: string;
  /** The words of `args` that are unfit for a mirror, such as one that would start a daemon for it. */
  without_args?: string[];
}

/** What formatters and linters have in common. */
export interface Tool<Self> {
  meta?: ToolMeta;
  command?: Computed<Self, string>;
  args?: Computed<Self, Args>;
  prepend_args?: Computed<Self, Args>;
  append_args?: Computed<Self, Args>;
  /** Flags that depend on the project or the version. They yield to the user's, and go when `args` is replaced. */
  added_args?: Compute<Self, string[]>;
  flags?: FlagRules;
  /** More `$NAME` values for `args`, by name. */
  placeholders?: Computed<Self, Record<string, string>>;
  /** Its `format` or `lint` function starts `command` itself, and gets the program and folder found in `self`. */
  runs_command?: boolean;
  /** Whether the text goes to standard input, which is the default, or the tool reads `$FILENAME`. */
  stdin?: boolean;
  /** The working directory. Without it, the nearest folder with one of `root_markers`. */
  cwd?: Computed<Self, string>;
  /** Defaults to `default_config.names`. */
  root_markers?: Marker[];
  /** A root that outranks `root_markers`, until a user gives those. */
  preferred_root?: Compute<{ default_config?: DefaultConfig }, string | undefined>;
  require_cwd?: boolean;
  /** Folders in which a project keeps its own copy of the program, such as `node_modules/.bin`. */
  local_dirs?: string[];
  /** What runs the command, such as `{ "uv", "run" }`. `false` runs it here, whatever the option for all tools says. */
  launcher?: Computed<Self, Launcher | false>;
  /** Where the tool sees the folders of this machine. */
  path_map?: Computed<Self, PathMap | false>;
  env?: Computed<Self, Record<string, string | number>>;
  /** Start from an environment that holds only `PATH` and `env`. */
  clear_env?: boolean;
  condition?: Compute<Self, boolean | undefined>;
  /** Lua patterns; the tool skips a file whose path matches one. */
  ignore_patterns?: string | string[];
  /** Where the project lists the files that the tool leaves out. `host` takes the lists of the filetype's tools. */
  ignore_lists?: IgnoreList[] | "host";
  /** Lua patterns for the line that tells why a run did nothing, from a tool whose exit code does not. */
  error_lines?: string[];
  /** Lua patterns for the line with which a tool fails on a file that its config leaves out. That is no failure. */
  skip_lines?: string[];
  /** Run only if one of these files exists beside the file or above it. */
  require_file?: Marker | Marker[];
  /** Skip while the buffer has error diagnostics. */
  skip_on_errors?: boolean;
  timeout_ms?: number;
  /** Runs of this program take turns, for a daemon that mixes up requests made together. */
  one_at_a_time?: boolean;
  default_config?: DefaultConfig;
  /** Whether the tool runs code from the project: always, or only where one of these files exists. */
  executes_code?: boolean | Marker[];
  /**
   * Give the tool the text at the file's own path, in a mirror of the project. A linter that reads standard input gets
   * the path, or this string, in place of its `-`; a formatter, with `PathArgs`.
   * By default, a temporary copy goes there if the project has a config.
   */
  real_path?: Computed<Self, boolean | string | PathArgs>;
  /** Settings that make the tool write a file or withhold its answer. It runs in a mirror whose configs lack them. */
  muted_settings?: MutedSetting[];
  /** The name of the temporary copy, with `$RANDOM` and `$FILENAME`. */
  tmpfile_format?: string;
  /** Where the temporary copy goes. Defaults to the file's own folder, so that the tool finds its config. */
  temp_dir?: string;
  /** `false` starts from nothing instead of the built-in of this name; a name starts from that tool. */
  inherit?: boolean | string;
  options?: Record<string, unknown>;
}

/** The keys that every catalog entry must state. */
export interface Builtin {
  meta: ToolMeta & { filetypes: string[] };
  /** What shows that a project uses the tool. Without it, `auto` never chooses it. */
  auto?: ToolEvidence;
  executes_code: boolean | Marker[];
}
