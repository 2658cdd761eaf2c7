import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the fixes of PHP Insights' quality checks.",
    url: "https://github.com/nunomaduro/phpinsights",
    filetypes: ["php"],
  },
  command: "phpinsights",
  args: ["fix", "$FILENAME", "--no-interaction", "--quiet"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config-path=", position: 1, names: ["phpinsights.php"] },
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
