import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import formatter from "../formatters/tombi";
import { sameProgramAs } from "../shared/same-program";
import { afterJoining } from "../shared/wrapped-lines";

export default {
  meta: {
    description: "Checks TOML for errors and against JSON schemas.",
    url: "https://github.com/tombi-toml/tombi",
    install: "npm install -g tombi",
    filetypes: ["toml"],
  },
  ...sameProgramAs(formatter),
  args: ["lint", "$FILENAME"],
  stdin: false,
  positions: { unit: "grapheme", bom: "counted" },
  parser: afterJoining(
    "\n%s+at ",
    "\t",
    fromPatterns([
      { pattern: "^%s*(%a+): (.+)\t(.+):(%d+):(%d+)$", groups: ["severity", "message", "file", "line", "column"] },
      { pattern: "^%s*(%a+): (.+)\tline (%d+) column (%d+)$", groups: ["severity", "message", "line", "column"] },
    ]),
  ),
} satisfies BuiltinLinter;
