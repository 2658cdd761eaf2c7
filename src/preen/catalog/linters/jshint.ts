import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds likely mistakes in JavaScript.",
    url: "https://jshint.com/",
    install: "npm install -g jshint",
    filetypes: ["javascript"],
  },
  command: "jshint",
  // `--verbose` adds the codes. `overrides` go by the path as it is given.
  args: ["--reporter", "unix", "--verbose", "--extract", "auto", "$RELATIVE_FILEPATH"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".jshintrc", { file: "package.json", pattern: '"jshintConfig"' }] },
  ignore_lists: [{ files: [".jshintignore"], syntax: "glob", unless_flags: ["--exclude-path"] }],
  executes_code: false,
  exit_codes: [0, 2],
  // A tab counts as its `indent` option, which is 4 by default.
  positions: { unit: "utf16", tab_width: 4, tab_stops: false },
  severities: { E: Severity.Error, I: Severity.Info },
  parser: fromPatterns([
    { pattern: "^(.-):(%d+):(%d+): (.+) %((%u%d+)%)$", groups: ["file", "line", "column", "message", "code"] },
    { pattern: "^(.-):(%d+):(%d+): (.+)$", groups: ["file", "line", "column", "message"] },
  ]),
  auto: { job: "lint", order: 3, commands: ["jshint"], flags: { files: ["--config"] } },
} satisfies BuiltinLinter;
