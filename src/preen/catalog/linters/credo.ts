import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";

/** The `~r"…"` patterns and the plain paths that the config excludes, before its list of checks. */
function excludedPaths(config: string): string[] {
  const [code] = string.gsub(config, "\n%s*#[^\n]*", "");
  const [head = code] = string.match(code, "^(.-)checks:");
  const patterns: string[] = [];
  for (const [sigil, text = ""] of string.gmatch(string.match(head, "excluded:%s*(%b[])")[0] ?? "", '(r?)"(.-)"')) {
    if (sigil === "r") patterns.push(text);
    else if (matches(text, "^[%w_./-]+$"))
      patterns.push(`^/${string.gsub(string.gsub(text, "/$", "")[0], "%.", "\\.")[0]}(/|$)`);
  }
  return patterns;
}

export default {
  meta: {
    description: "Checks Elixir for consistency and code smells.",
    url: "https://github.com/rrrene/credo",
    filetypes: ["elixir"],
  },
  command: "mix",
  args: ["credo", "list", "$FILENAME", "--read-from-stdin", "--strict", "--format=oneline"],
  root_markers: ["mix.exs"],
  default_config: { flag: "--config-file", position: 2, names: [".credo.exs", "config/.credo.exs"] },
  ignore_lists: [{ files: [".credo.exs"], read: excludedPaths, syntax: "regex-rooted" }],
  executes_code: true,
  error_lines: ["could not be parsed correctly"],
  exit_codes: "any",
  positions: { unit: "codepoint" },
  // By category: warning, consistency, design, refactoring and readability.
  severities: { W: Severity.Warn, C: Severity.Info, D: Severity.Hint, F: Severity.Info, R: Severity.Info },
  parser: fromPattern("^%[(%u)%] %S+ (.-):(%d+):?(%d*) (.+)$", ["severity", "file", "line", "column", "message"]),
  auto: { commands: ["mix credo"], hooks: ["credo"], configs: [".credo.exs"] },
} satisfies BuiltinLinter;
