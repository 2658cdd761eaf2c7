import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { ownPaths, stringsAt } from "../shared/ignore-lists";

const CONFIG_NAMES = ["psalm.xml", "psalm.xml.dist", "psalm.dist.xml"];

export default {
  meta: {
    description: "Finds type errors and security flaws in PHP.",
    url: "https://psalm.dev/",
    filetypes: ["php"],
  },
  command: "psalm",
  args: ["--output-format=json", "--show-info=true", "--no-progress", "$FILENAME"],
  stdin: false,
  exit_codes: [0, 2],
  local_dirs: COMPOSER_BIN,
  default_config: { flag: "--config=", names: CONFIG_NAMES },
  // It loads the project's autoloader and plugins.
  executes_code: true,
  positions: { unit: "byte" },
  rule_url: "https://psalm.dev/docs/running_psalm/issues/%s/",
  parser: fromFields({
    file: "file_path",
    line: "line_from",
    column: "column_from",
    end_line: "line_to",
    end_column: "column_to",
    severity: "severity",
    code: "type",
    message: "message",
  }),
  ignore_lists: [
    { files: CONFIG_NAMES, read: stringsAt(["<projectFiles>.-<ignoreFiles[^>]*>(.-)</ignoreFiles>"]), syntax: "glob" },
    ownPaths(CONFIG_NAMES, undefined, stringsAt(["<projectFiles>(.-)</?%a+Files"])),
  ],
  auto: {
    commands: ["psalm"],
    configs: CONFIG_NAMES,
  },
} satisfies BuiltinLinter;
