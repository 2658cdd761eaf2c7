import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { afterJoining } from "../shared/wrapped-lines";
import { pythonKeys } from "../shared/ignore-lists";

/** `match-dir` names the folders to enter, and leaves some out by starting with `(?!…)`. */
function skippedFolders(pattern: string): string[] {
  const [group = ""] = string.match(vim.trim(pattern), "^%^?(%b())");
  return vim.startswith(group, "(?!") ? [`(^|/)(${string.sub(group, 4)}[^/]*/`] : [];
}

export default {
  meta: {
    description: "Checks Python's docstrings against PEP 257.",
    url: "https://www.pydocstyle.org/",
    install: "pipx install pydocstyle",
    filetypes: ["python"],
  },
  command: "pydocstyle",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config=",
    names: [
      ".pydocstyle*",
      { file: "pyproject.toml", pattern: "%[tool%.pydocstyle%]" },
      ...["setup.cfg", "tox.ini"].map((file) => ({ file, pattern: "%[pydocstyle%]" })),
    ],
  },
  ignore_lists: [
    {
      files: [".pydocstyle", ".pydocstyle.ini", "pyproject.toml", "setup.cfg", "tox.ini"],
      keys: pythonKeys(["pydocstyle", "tool.pydocstyle"], ["match-dir"]),
      read: skippedFolders,
      syntax: "regex",
      unless_flags: ["--match-dir"],
    },
  ],
  executes_code: false,
  positions: {},
  parser: afterJoining(
    ":\n%s+(D%d+: )",
    ": %1",
    fromPattern("^(.-):(%d+) .-: (D%d+): (.+)$", ["file", "line", "code", "message"]),
  ),
  auto: {
    commands: ["pydocstyle"],
    flags: { values: ["--convention", "--select", "--ignore", "--add-select", "--add-ignore"], files: ["--config"] },
  },
} satisfies BuiltinLinter;
