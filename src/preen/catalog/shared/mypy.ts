import type { Linter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "./local-dirs";

const CONFIG_FILES = ["mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"];

export const MYPY_REPORT_FLAGS = [
  "--show-column-numbers",
  "--show-error-end",
  "--hide-error-context",
  "--no-color-output",
  "--no-error-summary",
  "--no-pretty",
];

function refine(finding: Finding): Finding {
  const [message = finding.message, code] = string.match(finding.message, "^(.-)  %[([%w-]+)%]$");
  const [name] = string.match(message, '^Name "(.-)" is not defined');
  // mypy's native parser gives columns that are too small after multibyte text, so a name is the safer guide.
  const { file, line, column, severity } = finding;
  return name === undefined
    ? { ...finding, message, code }
    : { file, line, column, text: name, severity, code, message };
}

/** What mypy shares with its daemon. */
export const mypyFamily = {
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: CONFIG_FILES,
  default_config: {
    flag: "--config-file",
    names: [
      "mypy.ini",
      ".mypy.ini",
      { file: "pyproject.toml", pattern: "%[tool%.mypy" },
      { file: "setup.cfg", pattern: "%[mypy" },
    ],
  },
  executes_code: CONFIG_FILES.flatMap((file) => [
    { file, pattern: "plugins[\"']?%s*[=:]" },
    { file, pattern: "python_executable" },
  ]),
  positions: { end_inclusive: true },
  rule_url: "https://mypy.readthedocs.io/en/stable/_refs.html#code-%s",
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+):(%d+):(%d+):(%d+): (%a+): (.+)$",
      groups: ["file", "line", "column", "end_line", "end_column", "severity", "message"],
      refine,
    },
    { pattern: "^(.-):(%d+):?(%d*): (%a+): (.+)$", groups: ["file", "line", "column", "severity", "message"], refine },
  ]),
} satisfies Linter;
