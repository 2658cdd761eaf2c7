import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { takeTrailingCode } from "../shared/gcc";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds likely mistakes in MATLAB and Octave code.",
    url: "https://github.com/florianschanda/miss_hit",
    install: "pipx install miss-hit",
    filetypes: ["matlab", "octave"],
  },
  command: "mh_lint",
  // It would count the columns in cp1252.
  args: ["--brief", "--input-encoding=utf-8", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["miss_hit.cfg", ".miss_hit"],
  executes_code: false,
  positions: { unit: "codepoint", base: 0 },
  severities: { "check (low)": Severity.Info, "check (medium)": Severity.Warn, "check (high)": Severity.Error },
  parser: fromPattern(
    "^(.-):(%d+):?(%d*): ([%l ()]+): (.+)$",
    ["file", "line", "column", "severity", "message"],
    takeTrailingCode,
  ),
} satisfies BuiltinLinter;
