import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";

export default {
  meta: {
    description: "Checks that XML is well-formed.",
    url: "https://gitlab.gnome.org/GNOME/libxml2",
    filetypes: ["xml", "svg", "xsd", "xslt"],
  },
  command: "xmllint",
  args: ["--noout", "--nonet", "-"],
  stream: "stderr",
  exit_codes: [0, 1, 3, 4],
  executes_code: false,
  positions: {},
  // Its caret stands after the mistake, in an excerpt of the line, so only the line is taken.
  parser: fromPattern("^(.-):(%d+): [%w:/ ]-(%a+) : (.+)$", ["file", "line", "severity", "message"]),
} satisfies BuiltinLinter;
