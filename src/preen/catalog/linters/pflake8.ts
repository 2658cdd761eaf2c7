import type { BuiltinLinter } from "../../model/linter";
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
  source: "flake8",
} satisfies BuiltinLinter;
