import type { BuiltinLinter } from "../../model/linter";
import { MYPY_REPORT_FLAGS, mypyFamily } from "../shared/mypy";

export default {
  meta: {
    description: "Checks Python's type annotations.",
    url: "https://mypy-lang.org/",
    install: "pipx install mypy",
    filetypes: ["python"],
  },
  ...mypyFamily,
  command: "mypy",
  args: [...MYPY_REPORT_FLAGS, "$FILENAME"],
  stream: "both",
  auto: {
    job: "types",
    commands: ["mypy"],
    configs: [
      "mypy.ini",
      ".mypy.ini",
      { file: "pyproject.toml", key: "tool.mypy" },
      { file: "setup.cfg", key: "mypy" },
    ],
    packages: ["pypi:mypy"],
    paths: [
      { files: ["mypy.ini", ".mypy.ini", "setup.cfg"], key: "mypy", only: ["files"] },
      { files: ["mypy.ini", ".mypy.ini", "setup.cfg"], key: "mypy", only: ["packages", "modules"], syntax: "modules" },
      { files: ["mypy.ini", ".mypy.ini", "setup.cfg"], key: "mypy", except: ["exclude"], syntax: "regex" },
      { files: ["pyproject.toml"], key: "tool.mypy", only: ["files"] },
      { files: ["pyproject.toml"], key: "tool.mypy", only: ["packages", "modules"], syntax: "modules" },
      { files: ["pyproject.toml"], key: "tool.mypy", except: ["exclude"], syntax: "regex" },
    ],
    flags: {
      switches: ["--strict", "--ignore-missing-imports"],
      files: ["--config-file"],
      exclude_regexes: ["--exclude"],
    },
  },
} satisfies BuiltinLinter;
