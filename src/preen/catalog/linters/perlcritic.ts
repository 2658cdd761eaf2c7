import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks Perl against a set of best practices.",
    url: "https://github.com/Perl-Critic/Perl-Critic",
    filetypes: ["perl"],
  },
  command: "perlcritic",
  args: ["--nocolor", "--verbose", "%l:%c:%s %m [%p]\\n"],
  exit_codes: [0, 2],
  default_config: { flag: "--profile", names: [".perlcriticrc"] },
  // A config can name the program that checks spelling.
  executes_code: [{ file: ".perlcriticrc", pattern: "spell_command" }],
  positions: { unit: "byte" },
  severities: { "5": Severity.Error, "4": Severity.Warn, "3": Severity.Warn, "2": Severity.Info, "1": Severity.Hint },
  rule_url: "https://metacpan.org/pod/Perl::Critic::Policy::%s",
  parser: fromPattern("^(%d+):(%d+):(%d) (.+) %[([%w:_]+)%]$", ["line", "column", "severity", "message", "code"]),
  auto: { commands: ["perlcritic"], configs: [".perlcriticrc"] },
} satisfies BuiltinLinter;
