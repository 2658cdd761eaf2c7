import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks the spacing and names in Twig templates.",
    url: "https://github.com/friendsoftwig/twigcs",
    filetypes: ["twig"],
  },
  command: "twigcs",
  args: ["--reporter=emacs", "$FILENAME"],
  stdin: false,
  stream: "both",
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config=", names: [".twig_cs*"] },
  // Its config is a PHP program.
  executes_code: [".twig_cs*"],
  positions: { unit: "byte", base: 0 },
  parser: fromPattern("^(.-):(%d+):(%d+): (%l+) %- (.+)$", ["file", "line", "column", "severity", "message"]),
} satisfies BuiltinLinter;
