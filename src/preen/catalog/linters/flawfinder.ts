import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds calls in C and C++ that often cause security holes.",
    url: "https://dwheeler.com/flawfinder/",
    install: "pipx install flawfinder",
    filetypes: ["c", "cpp"],
  },
  command: "flawfinder",
  args: ["-S", "-Q", "-D", "-C", "--", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: { unit: "codepoint" },
  severities: {
    "0": Severity.Hint,
    "1": Severity.Info,
    "2": Severity.Warn,
    "3": Severity.Warn,
    "4": Severity.Error,
    "5": Severity.Error,
  },
  parser: fromPattern(
    "^(.-):(%d+):(%d+):%s+%[(%d)%] %(.-%) (.-):%s*(.-)%s*$",
    ["file", "line", "column", "severity", "text", "message"],
    (finding) => ({ ...finding, code: string.match(finding.message, "CWE%-%d+")[0] }),
  ),
} satisfies BuiltinLinter;
