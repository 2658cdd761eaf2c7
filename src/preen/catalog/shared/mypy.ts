import type { Linter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "./local-dirs";
import { nearestConfig } from "./config-roots";
import { environmentPython, PROJECT_INTERPRETERS } from "./virtualenv";
import { findMarker } from "../../project/markers";
import type { Context } from "../../model/tool";
import { commaSeparated, fromConfigFolder, ownPaths, pythonKeys } from "./ignore-lists";
import { moduleGlob } from "../../text/python-modules";

const CONFIG_FILES = ["mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"];

const REPORT_FLAGS = [
  "--show-column-numbers",
  "--show-error-end",
  "--hide-error-context",
  "--no-color-output",
  "--no-error-summary",
  "--no-pretty",
  "--junit-xml=",
];

const OWN_INTERPRETER = CONFIG_FILES.map((file) => ({ file, pattern: "python_executable" }));

/** The report's format, and the interpreter whose packages the project uses, unless its config names one. */
export function mypyFlags(ctx: Context): string[] {
  const python = findMarker(ctx.dirname, OWN_INTERPRETER) === undefined ? environmentPython(ctx) : undefined;
  return python === undefined ? REPORT_FLAGS : [...REPORT_FLAGS, "--python-executable", python];
}

function refine(finding: Finding): Finding {
  const [message = finding.message, code] = string.match(finding.message, "^(.-)  %[([%w-]+)%]$");
  const [name] = string.match(message, '^Name "(.-)" is not defined');
  // mypy's native parser gives columns that are too small after multibyte text, so a name is the safer guide.
  const { file, line, column, severity } = finding;
  return name === undefined
    ? { ...finding, message, code }
    : { file, line, column, text: name, severity, code, message };
}

function modulePaths(names: string): string[] {
  return commaSeparated(names).map((name) => moduleGlob(name));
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
  preferred_root: nearestConfig,
  ignore_lists: [
    {
      files: CONFIG_FILES,
      keys: ["mypy.exclude", "tool.mypy.exclude"],
      read: (pattern) => (vim.trim(pattern) === "" ? [] : [vim.trim(pattern)]),
      syntax: "regex",
    },
    ownPaths(CONFIG_FILES, ["mypy.files", "tool.mypy.files"], (value) =>
      commaSeparated(value).flatMap((path) => fromConfigFolder(path)),
    ),
    ownPaths(CONFIG_FILES, pythonKeys(["mypy", "tool.mypy"], ["packages", "modules"]), modulePaths),
  ],
  executes_code: [
    ...CONFIG_FILES.map((file) => ({ file, pattern: "plugins%s*[=:%].]" })),
    ...OWN_INTERPRETER,
    ...PROJECT_INTERPRETERS,
  ],
  positions: { end_inclusive: true, line_breaks: ["\r"] },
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
