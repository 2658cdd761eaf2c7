import type { BuiltinFormatter } from "../../model/formatter";
import { commaSeparated } from "../shared/ignore-lists";

function ignoredPaths(options: string): string[] {
  return commaSeparated(string.match(`\n${options}`, "\n%s*%-%-ignore%-paths[= ]([^\n]*)")[0] ?? "");
}

export default {
  meta: {
    description: "Rewrites Puppet manifests to follow the style guide.",
    url: "https://github.com/puppetlabs/puppet-lint",
    filetypes: ["puppet"],
  },
  command: "puppet-lint",
  args: ["--fix", "$FILENAME"],
  stdin: false,
  // 1 means that errors remain.
  exit_codes: [0, 1],
  error_lines: ["ERROR: Syntax error"],
  default_config: { flag: "--config", names: [".puppet-lint.rc"] },
  ignore_lists: [{ files: [".puppet-lint.rc"], read: ignoredPaths, syntax: "fnmatch" }],
  // A config can name Ruby files to load.
  executes_code: [".puppet-lint.rc"],
  changes: "content",
} satisfies BuiltinFormatter;
