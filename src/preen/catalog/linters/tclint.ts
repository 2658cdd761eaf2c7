import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { naming } from "../shared/code-signs";

const OWN_CONFIGS = ["tclint.toml", ".tclint"];

export default {
  meta: {
    description: "Checks Tcl and its dialects for errors and style.",
    url: "https://github.com/nmoroze/tclint",
    install: "pipx install tclint",
    filetypes: ["tcl", "sdc"],
  },
  command: "tclint",
  args: ["-"],
  // 1 for violations, plus 2 for a syntax error.
  exit_codes: [0, 1, 2, 3],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [...OWN_CONFIGS, { file: "pyproject.toml", pattern: "%[tool%.tclint[%].]" }],
  },
  ignore_lists: [
    { files: ["pyproject.toml"], keys: ["tool.tclint.exclude"], syntax: "gitignore", scope: "nearest" },
    { files: ["tclint.toml"], keys: ["exclude"], syntax: "gitignore", scope: "nearest" },
  ],
  // `commands` can name plugins.
  executes_code: naming([...OWN_CONFIGS, "pyproject.toml"], "commands%s*[=%].]"),
  positions: { unit: "codepoint", bom: "counted" },
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):(%d+): (syntax error): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
    { pattern: "^(.-):(%d+):(%d+): (.+) %[([%l-]+)%]$", groups: ["file", "line", "column", "message", "code"] },
  ]),
} satisfies BuiltinLinter;
