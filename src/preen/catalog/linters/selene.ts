import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { contains } from "../../text/lines";

const readDiagnostics = fromFields({
  json_lines: true,
  line: "primary_label.span.start_line",
  column: "primary_label.span.start_column",
  end_line: "primary_label.span.end_line",
  end_column: "primary_label.span.end_column",
  severity: "severity",
  code: "code",
  message: "message",
});

export default {
  meta: {
    description: "Finds likely mistakes in Lua and Luau.",
    url: "https://github.com/Kampfkarren/selene",
    install: "cargo install --locked selene",
    filetypes: ["lua", "luau"],
  },
  command: "selene",
  args: ["--display-style", "json", "-"],
  default_config: { flag: "--config", names: ["selene.toml"] },
  executes_code: false,
  positions: { unit: "codepoint", base: 0, line_base: 0 },
  rule_url: "https://kampfkarren.github.io/selene/lints/%s.html",
  // For a clean file there is only the summary, which is not JSON.
  parser: (output) => readDiagnostics(output) ?? (contains(output, "Results:") ? [] : undefined),
  auto: { job: "lint", commands: ["selene"], hooks: ["ntbbloodbath/selene-action"], configs: ["selene.toml"] },
  ignore_lists: [{ files: ["selene.toml"], keys: ["exclude"], syntax: "fnmatch" }],
} satisfies BuiltinLinter;
