import { Severity } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { scratchPath } from "../shared/scratch";

export default {
  meta: {
    description: "Checks a gettext translation's syntax and format strings.",
    url: "https://www.gnu.org/software/gettext/",
    filetypes: ["po"],
  },
  command: "msgfmt",
  args: () => ["--check", "--output-file", scratchPath("msgfmt"), "-"],
  env: { LANGUAGE: "en" },
  stream: "stderr",
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):%d*:? (warning): (.+)$", groups: ["file", "line", "severity", "message"] },
    { pattern: "^(.-):(%d+):%d*:? (.+)$", groups: ["file", "line", "message"] },
  ]),
} satisfies BuiltinLinter;
