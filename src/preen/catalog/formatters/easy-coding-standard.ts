import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the PHP-CS-Fixer and PHP_CodeSniffer rules that ecs.php selects.",
    url: "https://github.com/easy-coding-standard/easy-coding-standard",
    filetypes: ["php"],
  },
  command: "ecs",
  args: ["check", "$FILENAME", "--fix", "--no-interaction"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: ["ecs.php"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
