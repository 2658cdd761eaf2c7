import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Formats Python in a configurable style.",
    url: "https://github.com/google/yapf",
    install: "pipx install yapf",
    filetypes: ["python"],
  },
  command: "yapf",
  args: ["--quiet"],
  range_args: (_self, ctx) => ["--quiet", "--lines", rangeLines(ctx).join("-")],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--style",
    names: [
      ".style.yapf",
      { file: "setup.cfg", pattern: "%[yapf%]" },
      { file: "pyproject.toml", pattern: "%[tool%.yapf%]" },
    ],
  },
  ignore_lists: [
    { files: [".yapfignore"], read: commaSeparated, syntax: "fnmatch" },
    { files: ["pyproject.toml"], keys: ["tool.yapfignore.ignore_patterns"], syntax: "fnmatch" },
  ],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: {
    instead_of: ["--quiet"],
    args: ["--diff"],
    changed: ["^%-%-%- (.+)\t%(original%)", "^%+%+%+ (.+)\t%(reformatted%)"],
    write_args: ["--in-place"],
  },
  auto: {
    order: 2,
    commands: ["yapf"],
    configs: [
      ".style.yapf",
      { file: "pyproject.toml", key: "tool.yapf" },
      { file: "setup.cfg", key: "yapf" },
      { file: "tox.ini", key: "yapf" },
    ],
    packages: ["pypi:yapf"],
    flags: { files: ["--style"], excludes: ["-e", "--exclude"] },
  },
} satisfies BuiltinFormatter;
