import type { BuiltinFormatter } from "../../model/formatter";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { fromConfigFolder, ownPaths, stringsAt } from "../shared/ignore-lists";

const CONFIG_NAMES = [".php-cs-fixer.php", ".php-cs-fixer.dist.php"];

export default {
  meta: {
    description: "Rewrites PHP to follow a coding standard.",
    url: "https://github.com/PHP-CS-Fixer/PHP-CS-Fixer",
    filetypes: ["php"],
  },
  command: "php-cs-fixer",
  // Without a config, it would offer to create one in place of formatting. Its cache would be written in the project.
  args: ["fix", "--no-interaction", "--using-cache=no", "$FILENAME"],
  stdin: false,
  local_dirs: ["tools/php-cs-fixer/vendor/bin", ...COMPOSER_BIN],
  root_markers: [...CONFIG_NAMES, "composer.json"],
  default_config: { flag: "--config=", position: 1, names: CONFIG_NAMES },
  // Version 2 loads the older names.
  executes_code: [...CONFIG_NAMES, ".php_cs", ".php_cs.dist"],
  changes: "content",
  ignore_lists: [
    {
      files: CONFIG_NAMES,
      read: stringsAt(["%->exclude(%b())", "%->notPath(%b())", "%->notName(%b())"]),
      syntax: "gitignore",
    },
    ownPaths(
      CONFIG_NAMES,
      undefined,
      stringsAt(["%->in(%b())"], (path) => fromConfigFolder(string.gsub(path, "^/", "./")[0])),
    ),
  ],
  auto: {
    order: 1,
    commands: ["php-cs-fixer fix", "php-cs-fixer check"],
    hooks: ["php-cs-fixer"],
    configs: [".php-cs-fixer.php", ".php-cs-fixer.dist.php"],
    packages: ["composer:friendsofphp/php-cs-fixer"],
    flags: { files: ["--config"] },
  },
} satisfies BuiltinFormatter;
