import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { excludePatterns, RULESET_NAMES } from "../shared/phpcs-ruleset";
import { isConfigured } from "../../tool/copies";

export default {
  meta: {
    description: "Applies PHP_CodeSniffer's fixes.",
    url: "https://github.com/PHPCSStandards/PHP_CodeSniffer",
    filetypes: ["php"],
  },
  command: "phpcbf",
  args: ["$FILENAME"],
  stdin: false,
  // It skips hidden files.
  tmpfile_format: "preen.$RANDOM.$FILENAME",
  // 1 and 2 tell whether problems were fixed or remain.
  exit_codes: [0, 1, 2],
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--standard=", names: RULESET_NAMES },
  ignore_lists: [{ files: RULESET_NAMES, read: excludePatterns, syntax: "regex-rooted" }],
  real_path: (self, ctx) => isConfigured(self, ctx),
  // A ruleset can load the project's PHP files. Debian's copy looks for its own code in the working directory first.
  executes_code: [...RULESET_NAMES, "PHP/CodeSniffer/autoload.php"],
  changes: "content",
  auto: {
    order: 2,
    commands: ["phpcbf"],
    fixes_for: "phpcs",
    configs: ["phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"],
    flags: { files: ["--standard"] },
  },
} satisfies BuiltinFormatter;
