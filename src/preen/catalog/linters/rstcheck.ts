import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks reStructuredText and the syntax of its code blocks.",
    url: "https://github.com/rstcheck/rstcheck",
    install: "pipx install rstcheck",
    filetypes: ["rst"],
  },
  command: "rstcheck",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [
      ".rstcheck.cfg",
      { file: "pyproject.toml", pattern: "%[tool%.rstcheck%]" },
      { file: "setup.cfg", pattern: "%[rstcheck%]" },
    ],
  },
  executes_code: false,
  positions: {},
  parser: fromPattern("^(.-):(%d*): %((%u+)/%d%) (.+)$", ["file", "line", "severity", "message"]),
  auto: {
    commands: ["rstcheck"],
    configs: [".rstcheck.cfg", { file: "pyproject.toml", key: "tool.rstcheck" }],
    flags: {
      values: ["--report-level", "--ignore-directives", "--ignore-roles", "--ignore-messages", "--ignore-languages"],
      files: ["--config"],
    },
  },
} satisfies BuiltinLinter;
