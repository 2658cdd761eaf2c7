import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

function refine(finding: Finding): Finding {
  if (finding.code === "parse_error" || finding.code === "indent") return finding;
  // The rules about elements add 1 to both numbers.
  return { ...finding, line: (finding.line ?? 2) - 1, column: (finding.column ?? 1) - 1 };
}

export default {
  meta: {
    description: "Checks HTML templates for syntax and accessibility mistakes.",
    url: "https://www.curlylint.org/",
    install: "pipx install curlylint",
    filetypes: ["htmldjango", "jinja", "twig", "liquid", "html"],
  },
  command: "curlylint",
  args: ["--format", "compact", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.curlylint" }] },
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.curlylint.exclude"], syntax: "regex-rooted" }],
  executes_code: false,
  positions: { unit: "codepoint", base: 0, bom: "counted" },
  severities: { parse_error: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+): (.+) %(([%w_]+)%)$", ["file", "line", "column", "message", "code"], refine),
} satisfies BuiltinLinter;
