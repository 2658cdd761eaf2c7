import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { inputIfSilent } from "../shared/printed-text";
import { commaSeparated, pythonKeys } from "../shared/ignore-lists";
import { exists } from "../../util/files";
import type { IgnoreList } from "../../model/ignore";

/** A config with `verbose`, which no flag undoes, makes it print these lines among the text's. */
function withoutLog(stdout: string, input: string): string {
  return string.gsub(stdout, "%f[^\n%z]%l+%-type place_module for %S+ returned %u+\n", (line) =>
    contains(input, line) ? line : "",
  )[0];
}

function skipList(key: string, syntax: IgnoreList["syntax"]): IgnoreList {
  const keys = pythonKeys(["settings", "isort", "tool:isort", "tool.isort"], [key, `extend-${key}`]);
  return { files: [".isort.cfg", "pyproject.toml", "setup.cfg", "tox.ini"], keys, read: commaSeparated, syntax };
}

export default {
  meta: {
    description: "Sorts and groups Python imports.",
    url: "https://pycqa.github.io/isort/",
    install: "pipx install isort",
    filetypes: ["python"],
  },
  command: "isort",
  args: (_self, ctx) => {
    // It skips a file that is not there, and fails if the folder is not.
    const name =
      exists(ctx.filename) && contains(probe(ctx, ["--help"]), "--filename") ? ["--filename", "$FILENAME"] : [];
    return ["--stdout", "--line-ending", "\n", ...name, "-"];
  },
  read_output: (stdout, input) => inputIfSilent(withoutLog(stdout, input), input),
  local_dirs: VIRTUALENV_BIN,
  root_markers: [".isort.cfg", "pyproject.toml", "setup.py", "setup.cfg", "tox.ini", ".editorconfig"],
  default_config: {
    flag: "--settings-path",
    names: [
      ".isort.cfg",
      { file: "pyproject.toml", pattern: "%[tool%.isort[%].]" },
      { file: "setup.cfg", pattern: "[%[:]isort%]" },
      { file: "tox.ini", pattern: "[%[:]isort%]" },
    ],
  },
  ignore_lists: [skipList("skip", "fnmatch-name"), skipList("skip-glob", "fnmatch")],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  paths: {
    instead_of: ["--stdout", "--line-ending", "\n", "--filename", "$FILENAME", "-"],
    args: ["--filter-files", "--check-only"],
    changed: ["^ERROR: (.+) Imports are incorrectly sorted"],
    write_args: ["--filter-files"],
  },
  auto: {
    job: "imports",
    commands: ["isort"],
    hooks: ["isort/isort-action"],
    configs: [
      { file: "pyproject.toml", key: "tool.isort.profile", is: "black" },
      { file: ".isort.cfg", pattern: "profile%s*=%s*black" },
      { file: "setup.cfg", pattern: "profile%s*=%s*black" },
      { file: "tox.ini", pattern: "profile%s*=%s*black" },
    ],
    hints: [
      ".isort.cfg",
      { file: "pyproject.toml", key: "tool.isort" },
      { file: "setup.cfg", key: "isort" },
      { file: "tox.ini", key: "isort" },
      { file: "setup.cfg", key: "tool:isort" },
      { file: "tox.ini", key: "tool:isort" },
    ],
    packages: ["pypi:isort"],
    fights: ["black", "ruff_format", "yapf", "autopep8"],
    flags: {
      switches: [
        "--sl",
        "--force-single-line-imports",
        "--trailing-comma",
        "--use-parentheses",
        "--combine-as",
        "--float-to-top",
      ],
      values: ["--profile", "-l", "--line-length", "-m", "--multi-line", "-p", "--project", "-a", "--add-import"],
      files: ["--sp", "--settings-path", "--settings-file"],
      excludes: ["--skip", "--skip-glob", "--extend-skip"],
    },
  },
} satisfies BuiltinFormatter;
