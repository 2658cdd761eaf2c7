import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";
import { fromPattern } from "../../parsers/pattern";
import { columnCount } from "../../text/columns";
import { NODE_BIN } from "../shared/local-dirs";
import { projectConfig } from "../shared/found-config";

const CHOSEN_WARNINGS = [{ file: ".buildifier.json", pattern: '"[Ww]arnings%a*"' }];

const readWarnings = fromFields({
  items: "files.*.warnings",
  line: "start.line",
  column: "start.column",
  end_line: "end.line",
  end_column: "end.column",
  code: "category",
  url: "url",
  message: "message",
});

const readSyntaxErrors = fromPattern("^.-:(%d+):(%d+): (.+)$", ["line", "column", "message"], (finding) => {
  // The column is the one after the token.
  const [text] = string.match(finding.message, " near (.+)$");
  const width = text === undefined ? 0 : columnCount(text, text.length, "codepoint");
  return { ...finding, column: (finding.column ?? 1) - width, text, severity: Severity.Error };
});

export default {
  meta: {
    description: "Checks Bazel's BUILD and Starlark files.",
    url: "https://github.com/bazelbuild/buildtools/tree/main/buildifier",
    install: "npm install -g @bazel/buildifier",
    filetypes: ["bzl", "starlark"],
  },
  command: "buildifier",
  args: (_, ctx) => {
    const warnings = projectConfig(ctx, CHOSEN_WARNINGS) === undefined ? ["-warnings", "all"] : [];
    return ["-lint", "warn", "-mode", "check", ...warnings, "-format", "json", "-path", "$FILENAME"];
  },
  stream: "both",
  local_dirs: NODE_BIN,
  default_config: { flag: "-config", names: [".buildifier.json"] },
  executes_code: false,
  positions: { unit: "codepoint", bom: "counted" },
  parser: (output) => (vim.startswith(output, "{") ? readWarnings(output) : readSyntaxErrors(output)),
  auto: { commands: ["buildifier -lint=warn", "buildifier --lint=warn"], hooks: ["buildifier-lint"] },
} satisfies BuiltinLinter;
