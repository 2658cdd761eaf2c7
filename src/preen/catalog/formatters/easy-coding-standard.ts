import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { COMPOSER_BIN } from "../shared/local-dirs";

const RAN = ["No errors found", "successfully fixed", "to be fixed manually"];

export default {
  meta: {
    description: "Applies the PHP-CS-Fixer and PHP_CodeSniffer rules that ecs.php selects.",
    url: "https://github.com/easy-coding-standard/easy-coding-standard",
    filetypes: ["php"],
  },
  command: "ecs",
  args: ["check", "$FILENAME", "--fix", "--no-interaction"],
  stdin: false,
  // 1 means that some errors have no fix, or that it could not start.
  exit_codes: [0, 1],
  read_output: (stdout, input, written) =>
    written !== input || RAN.some((words) => contains(stdout, words)) ? written : undefined,
  local_dirs: COMPOSER_BIN,
  root_markers: ["ecs.php"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
