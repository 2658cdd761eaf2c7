import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated, pythonKeys } from "../shared/ignore-lists";
import { mutingSwitches } from "../shared/muted-settings";

const CONFIG_FILES = ["pyproject.toml", "setup.cfg", "tox.ini", ".pep8", ".flake8"];

/** With any of these it refuses standard input. */
const FILE_MODES = ["in-place", "recursive", "diff"];

export default {
  meta: {
    description: "Fixes what pycodestyle reports in Python.",
    url: "https://github.com/hhatto/autopep8",
    install: "pipx install autopep8",
    filetypes: ["python"],
  },
  command: "autopep8",
  args: ["-"],
  range_args: (_self, ctx) => ["-", "--line-range", ...rangeLines(ctx)],
  local_dirs: VIRTUALENV_BIN,
  root_markers: CONFIG_FILES,
  default_config: {
    flag: "--global-config",
    names: [
      { file: "pyproject.toml", pattern: "%[tool%.autopep8[%].]" },
      { file: "setup.cfg", pattern: "%[pycodestyle%]" },
      { file: "tox.ini", pattern: "%[pycodestyle%]" },
      ".pep8",
      ".flake8",
    ],
  },
  ignore_lists: [
    {
      files: CONFIG_FILES,
      keys: pythonKeys(["tool.autopep8", "pep8", "pycodestyle", "flake8"], ["exclude"]),
      read: commaSeparated,
      syntax: "fnmatch-name",
    },
  ],
  muted_settings: [
    ...mutingSwitches(["pyproject.toml"], "%[tool%.autopep8", FILE_MODES),
    ...mutingSwitches(["setup.cfg", "tox.ini", ".pep8"], "%[p%w+", FILE_MODES),
  ],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: {
    order: 3,
    commands: ["autopep8"],
    configs: [{ file: "pyproject.toml", key: "tool.autopep8" }],
    packages: ["pypi:autopep8"],
    flags: {
      switches: ["-a", "-aa", "--aggressive"],
      values: ["--max-line-length", "--ignore", "--select"],
      excludes: ["--exclude"],
    },
  },
} satisfies BuiltinFormatter;
