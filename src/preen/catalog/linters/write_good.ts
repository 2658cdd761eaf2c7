import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Points out passive voice, weasel words and wordiness in English.",
    url: "https://github.com/btford/write-good",
    install: "npm install -g write-good",
    filetypes: ["markdown", "text", "rst", "asciidoc"],
  },
  command: "write-good",
  args: ["--parse", "$FILENAME"],
  stdin: false,
  exit_codes: [0, 255],
  local_dirs: NODE_BIN,
  executes_code: false,
  positions: { unit: "utf16", base: 0 },
  severity: Severity.Info,
  parser: fromPattern("^(.-):(%d+):(%d+):(.+)$", ["file", "line", "column", "message"], namedBy('^"(.-)" ')),
} satisfies BuiltinLinter;
