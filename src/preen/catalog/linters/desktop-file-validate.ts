import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks a desktop entry against its specification.",
    url: "https://www.freedesktop.org/wiki/Software/desktop-file-utils/",
    filetypes: ["desktop"],
  },
  command: "desktop-file-validate",
  args: ["$FILENAME"],
  stdin: false,
  temp_file: true,
  real_path: true,
  executes_code: false,
  positions: {},
  // It gives no line numbers.
  parser: fromPattern("^(.-): (%l+): (.+)$", ["file", "severity", "message"]),
} satisfies BuiltinLinter;
