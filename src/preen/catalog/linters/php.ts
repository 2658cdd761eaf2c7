import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Reports the syntax errors of PHP's own compiler.",
    url: "https://www.php.net/",
    filetypes: ["php"],
  },
  command: "php",
  args: ["-d", "display_errors=stdout", "-l"],
  exit_codes: [0, 255],
  executes_code: false,
  positions: {},
  parser: fromPattern(
    "^(%a[%a ]*):%s+(.+) in .- on line (%d+)$",
    ["severity", "message", "line"],
    namedBy('unexpected identifier "(.-)"', 'unexpected variable "(.-)"'),
  ),
} satisfies BuiltinLinter;
