import type { BuiltinFormatter } from "../../model/formatter";
import { matches } from "../../text/lines";
import { FIX_OPTIONS, mutedOptions, REPORT_OPTIONS } from "../shared/rubocop";

/** The patterns that mean the same as a glob here. RuboCop's `*`, and a `**` at the end, reach into no folder. */
function sureExclusion(pattern: string): string[] {
  if (matches(pattern, "[<!\\^]")) return [];
  if (pattern.endsWith("/**/*") || pattern.endsWith(".rb")) return [pattern];
  return pattern.endsWith("/**") ? [`${pattern.slice(0, -1)}.rb`] : [];
}

export default {
  meta: {
    description: "Applies RuboCop's safe corrections.",
    url: "https://github.com/rubocop/rubocop",
    filetypes: ["ruby"],
  },
  command: "rubocop",
  args: ["--server", "-a", "-f", "quiet", "--force-exclusion", "--stderr", "--stdin", "$FILENAME"],
  // 1 means that offenses remain.
  exit_codes: [0, 1],
  root_markers: [".rubocop.yml", "Gemfile"],
  default_config: { flag: "--config", names: [".rubocop.yml", ".config/.rubocop.yml", ".config/rubocop/config.yml"] },
  // It applies `Exclude` itself, with what the config inherits.
  ignore_lists: [
    { files: [".rubocop.yml"], keys: ["AllCops.Exclude"], syntax: "glob", for_auto: true },
    // It loses an outer config's `Exclude` where a package's config has no `AllCops`.
    {
      files: [".rubocop.yml"],
      keys: ["AllCops.Exclude"],
      read: sureExclusion,
      syntax: "glob",
      unless_flags: ["--ignore-parent-exclusion"],
    },
  ],
  // `--display-time` in a project's options file adds a line to the text.
  read_output: (stdout) => string.gsub(stdout, "\nFinished in [%d.]+ seconds\n$", "\n")[0],
  muted_settings: mutedOptions(...REPORT_OPTIONS),
  error_lines: ["Lint/Syntax"],
  // Its configs are ERB templates and can require Ruby files.
  executes_code: true,
  changes: "content",
  // Runs that start its server together can lose their input.
  one_at_a_time: true,
  paths: {
    instead_of: ["--server", "-a", "-f", "quiet", "--stderr", "--stdin", "$FILENAME"],
    args: ["--format", "files"],
    unless: mutedOptions(...FIX_OPTIONS).map(({ file, pattern }) => ({ file, pattern })),
  },
  daemon: { status: ["--server-status"], absent: "not running", stop: ["--stop-server"] },
  auto: {
    commands: ["rubocop"],
    fixes_for: "rubocop",
    configs: [".rubocop.yml"],
    packages: ["gem:rubocop"],
    order: 1,
    flags: { files: ["-c", "--config"] },
  },
} satisfies BuiltinFormatter;
