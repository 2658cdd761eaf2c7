import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

export default {
  meta: {
    description: "Checks Markdown's style with the Ruby markdownlint.",
    url: "https://github.com/markdownlint/markdownlint",
    filetypes: ["markdown"],
  },
  command: "mdl",
  args: ["--json"],
  default_config: { flag: "--config", names: [".mdlrc"] },
  // The config and the style that it names are Ruby.
  executes_code: [".mdlrc"],
  positions: {},
  parser: fromFields({ file: "filename", line: "line", code: "rule", url: "docs", message: "description" }),
  auto: {
    job: "lint",
    commands: ["mdl"],
    configs: [".mdlrc"],
    flags: { values: ["-r", "--rules"], files: ["-c", "--config", "-s", "--style"] },
  },
} satisfies BuiltinLinter;
