import type { Daemon, LinterPaths } from "./paths-call";
import type { Builtin, Context, Tool } from "./tool";
import type { Formatter } from "./formatter";
import type { Entry, Parser, Positions } from "./finding";

export type LintTrigger = "open" | "save" | "format" | "edit";

export type LintCallback = (failure?: string, findings?: Entry[]) => void;

/** Lints in Lua. It returns the findings, or takes `callback` and calls it later. */
export type LintFunction = (self: Linter, ctx: Context, lines: string[], callback: LintCallback) => Entry[] | undefined;

export type DiagnosticFilter = (diagnostic: vim.Diagnostic) => boolean | undefined;

/** Edits the diagnostic in place, or returns another. */
export type DiagnosticHook = (diagnostic: vim.Diagnostic) => vim.Diagnostic | undefined;

/** The comments that switch a rule off, with `%s` for its code. The forms in a list are tried in order. */
export interface Suppression {
  /** On a line of its own, for the next line. */
  above?: string | string[];
  /** At the end of the line. */
  after?: string | string[];
  /** At the top, for the whole file. */
  file?: string | string[];
  /** Between two codes in one comment. Defaults to a comma and a space. */
  separator?: string;
}

export interface Linter extends Tool<Linter> {
  /** Set for each run: its name, and whether the user asked for that very run. */
  name?: string;
  asked?: boolean;
  /** `"project"` runs it once for its root, on the files as they are saved. `"file"` never does. */
  scope?: "file" | "project";
  /** Its call for many files. */
  paths?: LinterPaths;
  daemon?: Daemon;
  /** Where the tool reports. Defaults to `stdout`. With `both`, each stream is parsed on its own. */
  stream?: "stdout" | "stderr" | "both";
  parser?: Parser;
  lint?: LintFunction;
  /** Exits that are not failures. Defaults to `{ 0, 1 }`. */
  exit_codes?: number[] | "any";
  positions?: Positions;
  /** By the tool's label or, for a finding without one, by the start of its code. Common labels are known. */
  severities?: Record<string, number>;
  /** For findings that state none. Defaults to a warning. */
  severity?: number;
  /** Defaults to the linter's name. */
  source?: string;
  /** A rule's documentation, with `%s` for its code. */
  rule_url?: string;
  suppress?: Suppression;
  /** The tool's own fix mode, as a formatter. It runs with the linter's program, folder, environment and config. */
  fix?: Formatter | false;
  /** Give a tool with `stdin = false` the unsaved text, through a temporary copy. */
  temp_file?: boolean;
  lint_on?: LintTrigger[] | false;
  filter?: DiagnosticFilter;
  postprocess?: DiagnosticHook;
  /** With `#{m}` for the message, `#{c}` for the code and `#{s}` for the source. */
  message_format?: string;
  /** Display options for this linter's namespace, as for `vim.diagnostic.config`. */
  diagnostic_config?: object;
}

export type BuiltinLinter = Linter & Builtin & { positions: Positions };
