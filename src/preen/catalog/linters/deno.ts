import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";
import { naming } from "../shared/code-signs";
import { ownPaths } from "../shared/ignore-lists";
import { DENO_PROJECT_KEYS } from "../shared/deno";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

const CONFIG_NAMES = ["deno.json", "deno.jsonc"];

interface Position {
  line: number;
  col: number;
}
interface Diagnostic {
  filename: string;
  range: { start: Position; end: Position };
  code: string;
  message: string;
  hint?: string;
}
interface Failure {
  file_path: string;
  message: string;
}

function fromDiagnostic({ filename, range, code, message, hint }: Diagnostic): Finding {
  return {
    file: filename,
    line: range.start.line,
    column: range.start.col,
    end_line: range.end.line,
    end_column: range.end.col,
    code,
    message: hint === undefined ? message : `${message}\n${hint}`,
  };
}

/** A syntax error has its place in the message, with columns from 1. */
function fromFailure({ file_path: file, message }: Failure): Finding {
  const [line, column] = string.match(message, "at file:[^\n]-:(%d+):(%d+)");
  const [summary = message] = string.match(message, "^[^\n]+");
  return {
    file,
    line: tonumber(line),
    column: tonumber(column),
    positions: { base: 1 },
    severity: Severity.Error,
    message: string.gsub(summary, " at file:.*", "")[0],
  };
}

export default {
  meta: {
    description: "Lints JavaScript and TypeScript with Deno.",
    url: "https://docs.deno.com/runtime/reference/cli/lint/",
    install: "npm install -g deno",
    filetypes: SCRIPT_FILETYPES,
  },
  command: "deno",
  args: ["lint", "--json", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: CONFIG_NAMES },
  ignore_lists: [
    {
      files: ["deno.json", "deno.jsonc"],
      keys: ["exclude", "lint.exclude"],
      syntax: "glob",
      unless_flags: ["--no-config"],
    },
    ownPaths(["deno.json", "deno.jsonc"], ["lint.include"]),
  ],
  // A comment can follow a key, and `lint` can be a list of its values without their keys.
  executes_code: naming(
    CONFIG_NAMES,
    "%f[%w]plugins%s*[:/]",
    '"plugins"',
    "%f[%w]lint%s*:%s*[%[/]",
    "%f[%w]lint%s*/[/*]",
  ),
  positions: { unit: "codepoint", base: 0 },
  rule_url: "https://docs.deno.com/lint/rules/%s/",
  parser: fromJson((report: { diagnostics: Diagnostic[]; errors?: Failure[] }) =>
    vim.list_extend(collect(report.diagnostics, fromDiagnostic), collect(report.errors, fromFailure)),
  ),
  auto: {
    job: "lint",
    order: 3,
    commands: ["deno lint"],
    hooks: ["deno-lint"],
    configs: [{ file: "deno.*", key: "lint" }],
    hints: [{ file: "deno.*", key: DENO_PROJECT_KEYS }],
  },
} satisfies BuiltinLinter;
