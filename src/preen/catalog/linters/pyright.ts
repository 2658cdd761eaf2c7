import type { BuiltinLinter } from "../../model/linter";
import { pyrightFamily } from "../shared/pyright";

export default {
  meta: {
    description: "Checks Python's types with Microsoft's checker.",
    url: "https://microsoft.github.io/pyright/",
    install: "npm install -g pyright",
    filetypes: ["python"],
  },
  ...pyrightFamily,
  command: "pyright",
  args: ["--outputjson", "$FILENAME"],
  // Otherwise the package from PyPI asks for a newer version on each run.
  env: { PYRIGHT_PYTHON_IGNORE_WARNINGS: "1" },
  rule_url: "https://microsoft.github.io/pyright/#/configuration?id=%s",
  paths: { instead_of: ["$FILENAME"], project: [] },
  auto: {
    job: "types",
    order: 1,
    commands: ["pyright"],
    packages: ["pypi:pyright", "npm:pyright"],
    configs: [{ file: "pyproject.toml", key: "tool.pyright" }, "pyrightconfig.json"],
    unless: [
      { file: "pyproject.toml", key: "tool.pyright.typeCheckingMode", is: "off" },
      { file: "pyrightconfig.json", key: "typeCheckingMode", is: "off" },
    ],
  },
} satisfies BuiltinLinter;
