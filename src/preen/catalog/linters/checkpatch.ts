import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks C against the Linux kernel's coding style.",
    url: "https://docs.kernel.org/dev-tools/checkpatch.html",
    filetypes: ["c"],
  },
  command: "checkpatch.pl",
  args: ["--strict", "--terse", "--file", "$FILENAME"],
  stdin: false,
  local_dirs: ["scripts"],
  root_markers: [".checkpatch.conf", "scripts/checkpatch.pl"],
  // The config holds any of its flags, among them one that rewrites the file.
  executes_code: [".checkpatch.conf"],
  positions: {},
  severities: { CHECK: Severity.Info },
  parser: fromPattern("^(.-):(%d+): (%u+):([%u%d_]*):? (.+)$", ["file", "line", "severity", "code", "message"]),
} satisfies BuiltinLinter;
