import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { withinRepository } from "../shared/own-folder";

export default {
  meta: {
    description: "Finds common packaging mistakes in RPM spec files.",
    url: "https://github.com/rpm-software-management/rpmlint",
    filetypes: ["spec"],
  },
  command: "rpmlint",
  args: ["$RELATIVE_FILEPATH"],
  stdin: false,
  cwd: withinRepository,
  stream: "both",
  exit_codes: [0, 64, 65, 66],
  // Reading a spec file runs its `%(…)` and Lua macros.
  executes_code: true,
  positions: {},
  parser: fromPattern("^(.-):?(%d*): ([EWI]): (.+)$", ["file", "line", "severity", "message"], (finding) => ({
    ...finding,
    line: finding.line ?? tonumber(string.match(finding.message, "^specfile%-%l+ .-line (%d+):")[0]),
    code: string.match(finding.message, "^%S+")[0],
  })),
} satisfies BuiltinLinter;
