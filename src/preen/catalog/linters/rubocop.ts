import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/rubocop";
import { FIX_OPTIONS, mutedOptions, REPORT_OPTIONS, rubocopFamily } from "../shared/rubocop";
import { sameProgramAs } from "../shared/same-program";

export default {
  meta: {
    description: "Checks Ruby against the community's style guide and for likely mistakes.",
    url: "https://github.com/rubocop/rubocop",
    filetypes: ["ruby"],
  },
  ...sameProgramAs(formatter),
  ...rubocopFamily,
  suppress: { after: "# rubocop:disable %s" },
  args: ["--format", "json", "--force-exclusion", "--server", "--stdin", "$FILENAME"],
  positions: { ...rubocopFamily.positions, bom: "counted" },
  muted_settings: mutedOptions(...REPORT_OPTIONS, ...FIX_OPTIONS),
  fix: formatter,
  paths: { instead_of: ["--server", "--stdin", "$FILENAME"] },
  daemon: formatter.daemon,
  one_at_a_time: true,
  auto: {
    job: "lint",
    commands: ["rubocop"],
    hooks: ["RuboCop::RakeTask", "reviewdog/action-rubocop"],
    configs: [".rubocop.yml"],
    packages: ["gem:rubocop"],
    order: 1,
    flags: { files: ["-c", "--config"] },
  },
} satisfies BuiltinLinter;
