import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { findMarker } from "../../project/markers";

export default {
  meta: {
    description: "Checks C against the Linux kernel's coding style.",
    url: "https://docs.kernel.org/dev-tools/checkpatch.html",
    filetypes: ["c"],
  },
  command: "checkpatch.pl",
  // Outside a kernel's tree it refuses to run unless it is told so.
  args: (_self, { dirname }) => [
    ...(findMarker(dirname, ["Documentation/process/coding-style.rst"]) === undefined ? ["--no-tree"] : []),
    "--strict",
    "--terse",
    "--file",
    "$RELATIVE_FILEPATH",
  ],
  stdin: false,
  local_dirs: ["scripts"],
  root_markers: [".checkpatch.conf", "scripts/checkpatch.pl"],
  // It runs a kernel tree's scripts, and hands the file's name to a shell.
  executes_code: true,
  positions: {},
  severities: { CHECK: Severity.Info },
  parser: fromPattern("^(.-):(%d+): (%u+):([%u%d_]*):? (.+)$", ["file", "line", "severity", "code", "message"]),
} satisfies BuiltinLinter;
