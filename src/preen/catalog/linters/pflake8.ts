import type { BuiltinLinter } from "../../model/linter";
import { commaSeparated, pythonKeys } from "../shared/ignore-lists";
import flake8 from "./flake8";

export default {
  ...flake8,
  meta: {
    description: "Runs flake8 with its settings in pyproject.toml.",
    url: "https://github.com/csachs/pyproject-flake8",
    install: "pipx install pyproject-flake8",
    filetypes: ["python"],
  },
  command: "pflake8",
  default_config: {
    flag: "--config",
    names: [{ file: "pyproject.toml", pattern: "%[tool%.flake8%]" }, ...flake8.default_config.names],
  },
  executes_code: [{ file: "pyproject.toml", pattern: "local%-plugins" }, ...flake8.executes_code],
  ignore_lists: [
    {
      files: ["pyproject.toml", ".flake8", "setup.cfg", "tox.ini"],
      keys: pythonKeys(["tool.flake8", "flake8"], ["exclude", "extend-exclude"]),
      read: commaSeparated,
      syntax: "fnmatch-name",
    },
  ],
  positions: { ...flake8.positions, bom: "skipped" },
  source: "flake8",
} satisfies BuiltinLinter;
