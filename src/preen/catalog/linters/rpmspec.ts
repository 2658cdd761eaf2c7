import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";

export default {
  meta: {
    description: "Reports what RPM's own parser objects to in a spec file.",
    url: "https://rpm.org/",
    filetypes: ["spec"],
  },
  command: "rpmspec",
  args: ["-P", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  // Reading a spec file runs its `%(…)` and Lua macros.
  executes_code: true,
  positions: {},
  parser: fromPatterns([
    { pattern: "^(%l+): line (%d+): (.+)$", groups: ["severity", "line", "message"] },
    { pattern: "^(%l+): (.-): line (%d+): (.+)$", groups: ["severity", "file", "line", "message"] },
    { pattern: "^(%l+): (.+)$", groups: ["severity", "message"] },
  ]),
} satisfies BuiltinLinter;
