import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { ownPaths } from "../shared/ignore-lists";

interface Point {
  line: number;
  column: number;
}
interface Issue {
  check_name: string;
  description: string;
  severity: string;
  location?: { path: string; positions: { begin: Point; end: Point } };
}

function findingOf({ check_name: code, description, severity, location }: Issue): Finding {
  const { begin, end } = location?.positions ?? {};
  const [message] = string.gsub(description, `^${vim.pesc(code)}: `, "");
  const place = { line: begin?.line, column: begin?.column, end_line: end?.line, end_column: end?.column };
  return { ...place, file: location?.path, severity, code, message };
}

export default {
  meta: {
    description: "Checks Python's types with Astral's checker.",
    url: "https://docs.astral.sh/ty/",
    install: "pipx install ty",
    filetypes: ["python"],
  },
  command: "ty",
  args: ["check", "--output-format", "gitlab", "--force-exclude", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["ty.toml", "pyproject.toml"],
  default_config: {
    flag: "--config-file",
    position: 1,
    names: ["ty.toml", { file: "pyproject.toml", pattern: "%[tool%.ty[%].]" }],
  },
  ignore_lists: [
    { files: ["ty.toml"], keys: ["src.exclude"], syntax: "gitignore" },
    { files: ["pyproject.toml"], keys: ["tool.ty.src.exclude"], syntax: "gitignore" },
    ownPaths(["ty.toml"], ["src.include"]),
    ownPaths(["pyproject.toml"], ["tool.ty.src.include"]),
  ],
  executes_code: false,
  positions: { unit: "codepoint" },
  severities: { major: Severity.Error, minor: Severity.Warn },
  rule_url: "https://docs.astral.sh/ty/reference/rules/#%s",
  parser: fromJson((report: Issue[]) => collect(report, findingOf)),
  paths: { instead_of: ["$FILENAME"], project: [] },
  auto: {
    job: "types",
    order: 2,
    commands: ["ty check"],
    hooks: ["ty"],
    configs: ["ty.toml", { file: "pyproject.toml", key: "tool.ty" }],
    packages: ["pypi:ty"],
  },
} satisfies BuiltinLinter;
