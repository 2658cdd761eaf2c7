import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { matches } from "../../text/lines";
import { ownFolder } from "../shared/own-folder";

export default {
  meta: {
    description: "Reports the Pony compiler's errors in the file's package.",
    url: "https://github.com/ponylang/ponyc",
    filetypes: ["pony"],
  },
  command: "ponyc",
  args: ["--pass=verify"],
  stdin: false,
  cwd: ownFolder,
  stream: "stderr",
  exit_codes: [0, 255],
  executes_code: false,
  positions: { unit: "byte" },
  severity: Severity.Error,
  parser: fromPattern("^%s*(.-):(%d+):(%d+): (.+)$", ["file", "line", "column", "message"], (finding, line) =>
    // What explains an error is indented under it.
    matches(line, "^%s") ? { ...finding, severity: Severity.Info } : finding,
  ),
  source: "ponyc",
} satisfies BuiltinLinter;
