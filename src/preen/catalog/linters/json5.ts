import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks JSON5's syntax.",
    url: "https://json5.org/",
    install: "npm install -g json5",
    filetypes: ["json5"],
  },
  command: "json5",
  args: ["--validate"],
  stream: "stderr",
  local_dirs: NODE_BIN,
  executes_code: false,
  positions: { unit: "utf16" },
  severity: Severity.Error,
  parser: fromPattern("JSON5: (.+) at (%d+):(%d+)$", ["message", "line", "column"]),
} satisfies BuiltinLinter;
