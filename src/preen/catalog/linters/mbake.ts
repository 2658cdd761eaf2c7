import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Reports the errors of a dry run of GNU make.",
    url: "https://github.com/EbodShojaei/bake",
    install: "pipx install mbake",
    filetypes: ["make"],
  },
  command: "mbake",
  args: ["validate", "$FILENAME"],
  stdin: false,
  // It wraps its output to the terminal's width.
  env: { COLUMNS: 10000 },
  exit_codes: [0, 2],
  local_dirs: VIRTUALENV_BIN,
  // Even a dry run expands `$(shell …)`.
  executes_code: true,
  positions: {},
  severity: Severity.Error,
  parser: fromPatterns([
    { pattern: "^%s*(.-):(%d+): (warning): (.+)$", groups: ["file", "line", "severity", "message"] },
    { pattern: "^%s*(.-):(%d+): [* ]*(.+)$", groups: ["file", "line", "message"] },
    { pattern: "^%s*make: %*%*%* (.+)$", groups: ["message"] },
  ]),
} satisfies BuiltinLinter;
