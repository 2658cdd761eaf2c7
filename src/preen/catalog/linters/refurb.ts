import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { mypyFamily } from "../shared/mypy";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Suggests simpler and more modern Python.",
    url: "https://github.com/dosisod/refurb",
    install: "pipx install refurb",
    filetypes: ["python"],
  },
  command: "refurb",
  args: ["--quiet", "--format", "text", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config-file", names: [{ file: "pyproject.toml", pattern: "%[%[?tool%.refurb[%].]" }] },
  // It runs mypy, and can load checks of the project's own.
  executes_code: [
    ...mypyFamily.executes_code,
    { file: "pyproject.toml", pattern: "%f[%w]load[\"']?%s*=" },
    { file: "pyproject.toml", pattern: "mypy_args" },
    // It also takes plugins from the entry points of packages in the working directory.
    "*.dist-info",
    "*.egg-info",
    "EGG-INFO",
  ],
  positions: { unit: "byte" },
  severity: Severity.Info,
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+):(%d+) %[(%u+%d+)%]: (.+)$",
      groups: ["file", "line", "column", "code", "message"],
      // mypy's native parser gives columns that are too small after multibyte text.
      refine: namedBy("^Replace `(.-)`"),
    },
    { pattern: "^(.-):(%d+):?%d*: (error): (.+)$", groups: ["file", "line", "severity", "message"] },
  ]),
  auto: {
    commands: ["refurb"],
    configs: [{ file: "pyproject.toml", key: "tool.refurb" }],
    flags: { values: ["--ignore", "--enable", "--disable", "--python-version"], files: ["--config-file"] },
  },
} satisfies BuiltinLinter;
