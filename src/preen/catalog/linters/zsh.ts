import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Reports the syntax errors of zsh's own parser.",
    url: "https://www.zsh.org/",
    filetypes: ["zsh"],
  },
  command: "zsh",
  args: ["--no-exec", "--no-rcs", "--no-globalrcs", "$FILENAME"],
  // On standard input zsh gives no line numbers, and it cannot open Neovim's socket as /dev/stdin.
  stdin: false,
  temp_file: true,
  stream: "stderr",
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: fromPattern("^.-:(%d+): (.+)$", ["line", "message"], namedBy("near `(.+)'$")),
} satisfies BuiltinLinter;
