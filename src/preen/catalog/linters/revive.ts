import { Severity, type Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = ["revive.toml", ".revive.toml"];

interface Failure {
  Severity: string;
  Failure: string;
  RuleName: string;
  Position: Record<"Start" | "End", { Filename: string; Line: number; Column: number }>;
}

function toFinding({
  Severity: severity,
  Failure: message,
  RuleName: code,
  Position: { Start, End },
}: Failure): Finding {
  const start = { file: Start.Filename, line: Start.Line, column: Start.Column, message };
  // A syntax error has no rule and no end.
  return code === ""
    ? { ...start, severity: Severity.Error }
    : { ...start, end_line: End.Line, end_column: End.Column, severity, code };
}

const readFailures = fromJson((failures: Failure[]) => collect(failures, toFinding));

export default {
  meta: {
    description: "Checks the style of Go.",
    url: "https://github.com/mgechev/revive",
    install: "go install github.com/mgechev/revive@latest",
    filetypes: ["go"],
  },
  command: "revive",
  args: (_self, { dirname }) => {
    // It looks for no config in the project by itself.
    const config = findMarker(dirname, CONFIG_NAMES)?.path;
    return [...(config === undefined ? [] : ["-config", config]), "-formatter", "json", "$RELATIVE_FILEPATH"];
  },
  stdin: false,
  root_markers: [...CONFIG_NAMES, "go.mod"],
  default_config: { flag: "-config", names: CONFIG_NAMES },
  executes_code: false,
  positions: { unit: "byte" },
  // For a clean file it prints `null`.
  parser: (output) => (vim.trim(output) === "null" ? [] : readFailures(output)),
  auto: { commands: ["revive"], configs: ["revive.toml"] },
} satisfies BuiltinLinter;
