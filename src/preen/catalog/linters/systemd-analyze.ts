import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Reports what systemd would reject or ignore in a unit file.",
    url: "https://www.freedesktop.org/software/systemd/man/latest/systemd-analyze.html",
    filetypes: ["systemd"],
  },
  command: "systemd-analyze",
  args: ["verify", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  executes_code: false,
  positions: {},
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+): (.+)$",
      groups: ["file", "line", "message"],
      refine: namedBy("^Unknown key [%a ]*'(.-)'"),
    },
    // What concerns a whole unit comes after the unit's name.
    { pattern: "^(%S+%.%l+): (.+)$", groups: ["file", "message"] },
  ]),
  source: "systemd",
} satisfies BuiltinLinter;
