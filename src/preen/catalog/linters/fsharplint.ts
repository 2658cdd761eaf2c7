import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks F# against style rules.",
    url: "https://fsprojects.github.io/FSharpLint/",
    filetypes: ["fsharp"],
  },
  command: "dotnet-fsharplint",
  args: ["--format", "msbuild", "lint", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--lint-config", position: 3, names: ["fsharplint.json"] },
  ignore_lists: [{ files: ["fsharplint.json"], keys: ["ignoreFiles"], syntax: "gitignore" }],
  // Type checking loads a script's references and type providers.
  executes_code: true,
  exit_codes: [0, 255],
  positions: { unit: "utf16", base: 0 },
  rule_url: "https://fsprojects.github.io/FSharpLint/how-tos/rules/%s.html",
  parser: fromPattern("^(.-)%((%d+),(%d+),(%d+),(%d+)%):FSharpLint (%a+) (%w+): (.+)$", [
    "file",
    "line",
    "column",
    "end_line",
    "end_column",
    "severity",
    "code",
    "message",
  ]),
} satisfies BuiltinLinter;
