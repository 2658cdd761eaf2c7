import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks YAML for syntax errors, repeated keys and style.",
    url: "https://github.com/adrienverge/yamllint",
    install: "pipx install yamllint",
    filetypes: ["yaml"],
  },
  command: "yamllint",
  args: ["--format", "parsable", "-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config-file", names: [".yamllint", ".yamllint.yaml", ".yamllint.yml"] },
  executes_code: false,
  // With --strict, warnings alone exit with 2.
  exit_codes: [0, 1, 2],
  positions: { unit: "codepoint" },
  parser: fromPattern("^(.-):(%d+):(%d+): %[(%a+)%] (.+) %(([%w-]+)%)$", [
    "file",
    "line",
    "column",
    "severity",
    "message",
    "code",
  ]),
  paths: { instead_of: ["-"] },
  auto: {
    commands: ["yamllint"],
    hooks: ["ibiqlik/action-yamllint"],
    configs: [".yamllint", ".yamllint.*"],
    packages: ["pypi:yamllint"],
    flags: { values: ["-d", "--config-data"], files: ["-c", "--config-file"] },
  },
} satisfies BuiltinLinter;
