import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { matches } from "../../text/lines";
import { NODE_BIN } from "../shared/local-dirs";

const readProblems = fromFields({
  json_lines: true,
  file: "filename",
  line: "start.line",
  column: "start.character",
  end_line: "end.line",
  end_column: "end.character",
  severity: "type",
  code: "code",
  url: "codeDescription.href",
  message: "message",
});

export default {
  meta: {
    description: "Checks the types, styles and accessibility of a Svelte project.",
    url: "https://github.com/sveltejs/language-tools",
    install: "npm install -g svelte-check",
    filetypes: ["svelte"],
  },
  command: "svelte-check",
  args: ["--output", "machine-verbose"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["svelte.config.*", "package.json"],
  require_cwd: true,
  executes_code: true,
  positions: { unit: "utf16", base: 0, line_base: 0 },
  // Each line starts with a timestamp. A run that broke off has no closing line.
  parser: (output) =>
    matches(output, "%d COMPLETED ") ? (readProblems(string.gsub(output, "%f[^%z\n]%d+ ", "")[0]) ?? []) : undefined,
  scope: "project",
  auto: { job: "types", filetypes: ["svelte"], commands: ["svelte-check"] },
} satisfies BuiltinLinter;
