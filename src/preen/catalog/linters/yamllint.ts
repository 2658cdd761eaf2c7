import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = [".yamllint", ".yamllint.yaml", ".yamllint.yml"];

/** A config with rules by path, or one that extends a file, which may have them. */
const NEEDS_PATH = CONFIG_NAMES.flatMap((file) =>
  ["ignore", "extends:[^\n]*[./]"].map((pattern) => ({ file, pattern })),
);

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
  default_config: { flag: "--config-file", names: CONFIG_NAMES },
  ignore_lists: [
    {
      files: CONFIG_NAMES,
      keys: ["ignore"],
      read: (value) => vim.split(value, "\n"),
      syntax: "gitignore",
      unless_flags: ["-c", "-d", "--config-data"],
    },
  ],
  real_path: (_self, { dirname }) => findMarker(dirname, NEEDS_PATH) !== undefined,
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
