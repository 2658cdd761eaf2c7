import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks the style of Bash scripts.",
    url: "https://opendev.org/openstack/bashate",
    install: "pipx install bashate",
    filetypes: ["sh", "bash"],
  },
  command: "bashate",
  args: ["$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  severities: { E040: Severity.Error },
  // Every column is 1.
  parser: fromPattern("^(.-):(%d+):%d+: (%u%d+) (.+)$", ["file", "line", "code", "message"]),
  auto: {
    commands: ["bashate"],
    flags: { values: ["-i", "--ignore", "-e", "--error", "-w", "--warn", "--max-line-length"] },
  },
} satisfies BuiltinLinter;
