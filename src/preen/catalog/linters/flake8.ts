import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated, pythonKeys } from "../shared/ignore-lists";

const CONFIG_FILES = [".flake8", "setup.cfg", "tox.ini"];

export default {
  meta: {
    description: "Checks Python for style slips and likely mistakes.",
    url: "https://flake8.pycqa.org/",
    install: "pipx install flake8",
    filetypes: ["python"],
  },
  command: "flake8",
  args: [
    "--format=%(path)s:%(row)d:%(col)d:%(code)s:%(text)s",
    "--no-show-source",
    "--output-file=",
    "--stdin-display-name",
    "$FILENAME",
    "-",
  ],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: CONFIG_FILES.map((file) => ({ file, pattern: "%[flake8[%]:]" })) },
  ignore_lists: [
    {
      files: CONFIG_FILES,
      keys: pythonKeys(["flake8"], ["exclude", "extend-exclude"]),
      read: commaSeparated,
      syntax: "fnmatch-name",
      unless_flags: ["--isolated"],
    },
  ],
  muted_settings: muting(CONFIG_FILES, "(%[flake8%].-\n)(quiet%s*[=:])", "%1muted_%2"),
  executes_code: CONFIG_FILES.map((file) => ({ file, pattern: "flake8:local%-plugins" })),
  positions: { unit: "codepoint", line_breaks: ["\r"] },
  severities: { E9: Severity.Error, F82: Severity.Error },
  suppress: { after: "# noqa: %s" },
  parser: fromPattern("^(.-):(%d+):(%d+):(%w+):(.+)$", ["file", "line", "column", "code", "message"], (finding) =>
    // pyflakes passes on the byte offsets of Python's syntax tree; pycodestyle counts characters.
    vim.startswith(tostring(finding.code), "F") ? { ...finding, positions: { unit: "byte" } } : finding,
  ),
  paths: { instead_of: ["--stdin-display-name", "$FILENAME", "-"], walks: "root" },
  auto: {
    job: "lint",
    order: 1,
    commands: ["flake8"],
    configs: [".flake8", { file: "setup.cfg", key: "flake8" }, { file: "tox.ini", key: "flake8" }],
    packages: ["pypi:flake8"],
    flags: {
      values: ["--max-line-length", "--select", "--ignore", "--extend-ignore"],
      files: ["--config"],
      excludes: ["--exclude", "--extend-exclude"],
    },
  },
} satisfies BuiltinLinter;
