import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

const CONFIG_NAMES = [".twig-cs-fixer.php", ".twig-cs-fixer.dist.php"];

export default {
  meta: {
    description: "Rewrites Twig templates to follow a coding standard.",
    url: "https://github.com/VincentLanglet/Twig-CS-Fixer",
    filetypes: ["twig"],
  },
  command: "twig-cs-fixer",
  args: ["lint", "$FILENAME", "--fix", "--no-cache", "--no-interaction"],
  // 1 means that violations remain.
  exit_codes: [0, 1],
  error_lines: ["File is invalid: ", "Unable to %l+ file: "],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: [...CONFIG_NAMES, "composer.json"],
  default_config: { flag: "--config=", position: 1, names: CONFIG_NAMES },
  executes_code: CONFIG_NAMES,
  changes: "content",
} satisfies BuiltinFormatter;
