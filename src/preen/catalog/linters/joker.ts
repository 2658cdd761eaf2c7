import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Finds mistakes in Clojure with the Joker interpreter.",
    url: "https://github.com/candid82/joker",
    filetypes: ["clojure", "edn"],
  },
  command: "joker",
  args: ["--lint", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  root_markers: [".joker"],
  // It expands a file's macros, and loads definitions from `.jokerd`.
  executes_code: true,
  positions: { unit: "codepoint" },
  severities: { Exception: Severity.Error },
  parser: fromPattern("^(.-):(%d+):(%d+): ([%a ]+): (.+)$", ["file", "line", "column", "severity", "message"]),
} satisfies BuiltinLinter;
