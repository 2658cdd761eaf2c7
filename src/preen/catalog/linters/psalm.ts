import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { COMPOSER_BIN } from "../shared/local-dirs";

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
  default_config: { flag: "--config=", names: ["psalm.xml", "psalm.xml.dist"] },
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
  auto: {
    commands: ["psalm"],
    configs: ["psalm.xml", "psalm.xml.dist"],
    paths: [
      {
        files: ["psalm.xml", "psalm.xml.dist"],
        only: [{ pattern: "<projectFiles>(.-)</?%a+Files" }],
        except: [{ pattern: "<ignoreFiles[^>]*>(.-)</ignoreFiles>" }],
      },
    ],
  },
} satisfies BuiltinLinter;
