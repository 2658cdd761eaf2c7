import type { BuiltinLinter, Linter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import type { Context } from "../../model/tool";
import { probe } from "../../tool/probe";
import { goPackageOrFile } from "../shared/go-package";

const CONFIG_NAMES = [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"];

interface Issue {
  FromLinter: string;
  Text: string;
  Severity?: string;
  Pos: { Filename: string; Line: number; Column: number };
}

/** Version 2 renamed the output flags, and 2.1 can give absolute paths. */
function outputFlags(help: string): string[] {
  if (contains(help, "--out-format")) return ["--out-format=json"];
  const paths = contains(help, "--path-mode") ? ["--path-mode=abs"] : [];
  return ["--output.json.path=stdout", "--output.text.path=", "--show-stats=false", ...paths];
}

function args(_: Linter, ctx: Context): string[] {
  // A project's config may turn fixing on, which would rewrite files behind the editor.
  const always = ["--issues-exit-code=0", "--fix=false", "--allow-parallel-runners"];
  return ["run", ...outputFlags(probe(ctx, ["run", "--help"])), ...always, goPackageOrFile(ctx)];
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
    filetypes: ["go"],
  },
  command: "golangci-lint",
  args,
  stdin: false,
  source: "golangci-lint",
  root_markers: ["go.mod"],
  default_config: { flag: "--config", position: 1, names: CONFIG_NAMES },
  executes_code: true,
  positions: {},
  severities: { typecheck: Severity.Error },
  parser: fromJson((report: { Issues?: Issue[] }) => collect(report.Issues, toFinding)),
} satisfies BuiltinLinter;
