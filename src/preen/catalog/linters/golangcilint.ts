import { Severity, type Finding } from "../../model/finding";
import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { goPackageOrFile } from "../shared/go-package";

const CONFIG_NAMES = [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"];

const OTHER_REPORTS = ["text", "tab", "html", "checkstyle", "code-climate", "junit-xml", "teamcity", "sarif"];

interface Issue {
  FromLinter: string;
  Text: string;
  Severity?: string;
  Pos: { Filename: string; Line: number; Column: number };
}

/** Version 2 renamed the output flags, and writes each report that the config names. 2.1 can give absolute paths. */
function outputFlags(help: string): string[] {
  if (contains(help, "--out-format")) return ["--out-format=json"];
  const others = OTHER_REPORTS.map((format) => `--output.${format}.path=`);
  const paths = contains(help, "--path-mode") ? ["--path-mode=abs"] : [];
  return ["--output.json.path=stdout", ...others, "--show-stats=false", ...paths];
}

function args(_: Linter, ctx: Context): string[] {
  // A project's config may turn fixing on, which would rewrite files behind the editor.
  const always = ["--issues-exit-code=0", "--fix=false", "--allow-parallel-runners"];
  // The package's other files would use up the limits.
  const unlimited = ["--max-issues-per-linter=0", "--max-same-issues=0"];
  return ["run", ...outputFlags(probe(ctx, ["run", "--help"])), ...always, ...unlimited, goPackageOrFile(ctx)];
}

function toFinding({ FromLinter: code, Text: message, Severity: severity, Pos: place }: Issue): Finding {
  const column = place.Column === 0 ? undefined : place.Column;
  return {
    file: place.Filename,
    line: place.Line,
    column,
    severity: severity === "" ? undefined : severity,
    code,
    message,
  };
}

export default {
  meta: {
    description: "Runs many Go linters at once.",
    url: "https://golangci-lint.run/",
    install: "go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@latest",
    filetypes: ["go"],
  },
  command: "golangci-lint",
  args,
  stdin: false,
  source: "golangci-lint",
  root_markers: ["go.mod"],
  default_config: { flag: "--config", position: 1, names: CONFIG_NAMES },
  ignore_lists: [
    {
      files: CONFIG_NAMES,
      keys: [
        "linters.exclusions.paths",
        "issues.exclude-dirs",
        "issues.exclude-files",
        "run.skip-dirs",
        "run.skip-files",
      ],
      syntax: "regex",
      scope: "nearest",
      for_auto: true,
    },
    {
      files: CONFIG_NAMES,
      keys: ["run.tests"],
      read: (value) => (value === "false" ? ["**/*_test.go"] : []),
      syntax: "glob",
      scope: "nearest",
      for_auto: true,
    },
  ],
  executes_code: true,
  positions: {},
  severities: { typecheck: Severity.Error },
  parser: fromJson((report: { Issues?: Issue[] }) => collect(report.Issues, toFinding)),
  paths: { instead_of: ["$DIRNAME"], project: ["./..."] },
  auto: {
    commands: ["golangci-lint run"],
    hooks: ["golangci-lint", "golangci-lint-full", "golangci/golangci-lint-action"],
    configs: CONFIG_NAMES,
    skips_generated: true,
    replaces: ["govet", "staticcheck", "revive"],
  },
} satisfies BuiltinLinter;
