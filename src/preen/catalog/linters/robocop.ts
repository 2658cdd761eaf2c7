import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { pyprojectTable } from "../shared/code-signs";

const FORMAT = "{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}";
const CONFIG_NAMES = [
  "robocop.toml",
  ".robocop",
  ...["robot.toml", "pyproject.toml"].map((file) => ({ file, pattern: "%[tool%.robocop[%].]" })),
];

export default {
  meta: {
    description: "Checks Robot Framework code for errors and style.",
    url: "https://github.com/MarketSquare/robotframework-robocop",
    install: "pipx install robotframework-robocop",
    filetypes: ["robot"],
  },
  command: "robocop",
  args: (_self, ctx) =>
    // The versions without subcommands have `--format`.
    contains(probe(ctx, ["--help"]), "--format")
      ? ["--format", FORMAT, "$FILENAME"]
      : [
          "check",
          "--force-exclude",
          "--configure",
          "print_issues.output_format=simple",
          "--issue-format",
          FORMAT,
          "$FILENAME",
        ],
  stdin: false,
  // It can exit with the number of issues.
  exit_codes: "any",
  local_dirs: VIRTUALENV_BIN,
  default_config: { names: CONFIG_NAMES },
  ignore_lists: [
    {
      files: ["robocop.toml", "robot.toml", "pyproject.toml"],
      keys: ["tool.robocop.exclude"],
      syntax: "gitignore",
      scope: "nearest",
    },
  ],
  // A mistake in the config is told inside a box.
  error_lines: ["^│ "],
  // A config can name rules written in Python.
  executes_code: [...CONFIG_NAMES, pyprojectTable("robocop"), pyprojectTable("robocop", "robot.toml")],
  positions: { unit: "codepoint" },
  parser: fromPattern("^(.-):(%d+):(%d+):(%d+):(%d+):([EWI]):(%w+):(.+)$", [
    "file",
    "line",
    "column",
    "end_line",
    "end_column",
    "severity",
    "code",
    "message",
  ]),
} satisfies BuiltinLinter;
