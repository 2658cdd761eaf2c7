import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

const CONFIG_NAMES = [".cfnlintrc", ".cfnlintrc.yaml", ".cfnlintrc.yml"];

export default {
  meta: {
    description: "Validates AWS CloudFormation templates.",
    url: "https://github.com/aws-cloudformation/cfn-lint",
    install: "pipx install cfn-lint",
    filetypes: ["yaml", "json"],
  },
  command: "cfn-lint",
  // With `templates` in its config it would not read standard input.
  args: ["--format", "parseable", "--template", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  source: "cfn-lint",
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config-file", names: CONFIG_NAMES },
  muted_settings: muting(CONFIG_NAMES, "%f[^\n%z]output_file%s*:[^\n]*", ""),
  executes_code: CONFIG_NAMES.map((file) => ({ file, pattern: "append_rules" })),
  exit_codes: "any",
  positions: { unit: "codepoint" },
  severities: { E: Severity.Error, W: Severity.Warn, I: Severity.Info },
  parser: fromPattern("^.-:(%d+):(%d+):(%d+):(%d+):(%w+):(.+)$", [
    "line",
    "column",
    "end_line",
    "end_column",
    "code",
    "message",
  ]),
} satisfies BuiltinLinter;
