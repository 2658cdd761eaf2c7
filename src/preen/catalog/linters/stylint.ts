import type { BuiltinLinter } from "../../model/linter";
import { fromPatterns } from "../../parsers/pattern";
import { stringsOf, valueAt } from "../../text/data";
import { NODE_BIN } from "../shared/local-dirs";

/** Its config is JSON with comments, though the name does not say so. */
function excludedBy(config: string): string[] {
  return stringsOf(valueAt(lazy<typeof import("../../text/code-tokens")>().parseJsonc(config), "exclude"));
}

export default {
  meta: {
    description: "Checks the style of Stylus.",
    url: "https://github.com/SimenB/stylint",
    install: "npm install -g stylint",
    filetypes: ["stylus"],
  },
  command: "stylint",
  args: ["$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".stylintrc", { file: "package.json", pattern: '"stylintrc"' }] },
  ignore_lists: [{ files: [".stylintrc"], syntax: "gitignore", read: excludedBy }],
  // A config can name a module as its reporter.
  executes_code: true,
  // Its columns count in the line without its strings, so they are left out.
  positions: {},
  // A config without `groupOutputByFile` gets the second form.
  parser: fromPatterns([
    { pattern: "^(%d+)[:%d]*  +(%l+)  +(.-)  +(%w+)%s*$", groups: ["line", "severity", "message", "code"] },
    { pattern: "^(%d+)[:%d]* (%w+) (%l+) (.+)$", groups: ["line", "code", "severity", "message"] },
  ]),
} satisfies BuiltinLinter;
