import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Shows the Erlang compiler's errors and warnings.",
    url: "https://www.erlang.org/doc/apps/erts/erlc_cmd.html",
    filetypes: ["erlang"],
  },
  command: "erlc",
  // With `strong_validation` it writes no file.
  args: ["+strong_validation", "+brief", "-Wall", "-I", "include", "$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  root_markers: ["rebar.config", "erlang.mk", ".git"],
  // Parse transforms run.
  executes_code: true,
  positions: { unit: "codepoint" },
  severity: Severity.Error,
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):?(%d*): (Warning): (.+)$", groups: ["file", "line", "column", "severity", "message"] },
    { pattern: "^(.-):(%d+):?(%d*): (.+)$", groups: ["file", "line", "column", "message"] },
  ]),
} satisfies BuiltinLinter;
