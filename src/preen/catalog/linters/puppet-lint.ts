import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import formatter from "../formatters/puppet-lint";
import { sameProgramAs } from "../shared/same-program";
import type { Context } from "../../model/tool";
import { matches, splitText } from "../../text/lines";
import { readFile } from "../../util/files";
import { userPath } from "../../util/paths";
import { projectConfig } from "../shared/found-config";

const CONFIG = ".puppet-lint.rc";
/** With these it would rewrite the file, write another, or print another format. No flag undoes them. */
const UNWANTED = ["^%-f$", "^%-%-fix$", "^%-%-json$", "^%-%-sarif$", "^%-%-codeclimate"];

/** If its option files hold an unwanted option, the others in their place. Each line is one argument. */
function wantedOptions(ctx: Context): string[] {
  const files = ["/etc/puppet-lint.rc", userPath(`~/${CONFIG}`), projectConfig(ctx, [CONFIG])?.path ?? ""];
  const options = files.flatMap((path) => splitText(readFile(path) ?? "")).filter((line) => vim.startswith(line, "-"));
  const wanted = options.filter((option) => !UNWANTED.some((pattern) => matches(vim.trim(option), pattern)));
  return wanted.length === options.length ? [] : ["--no-config", ...wanted];
}

export default {
  meta: {
    description: "Checks Puppet manifests against Puppet's style guide.",
    url: "https://github.com/puppetlabs/puppet-lint",
    filetypes: ["puppet"],
  },
  ...sameProgramAs(formatter),
  args: [
    "--no-autoloader_layout-check",
    "--log-format",
    "%{path}:%{line}:%{column}:%{kind}:%{check}:%{message}",
    "$FILENAME",
  ],
  added_args: (_self, ctx) => wantedOptions(ctx),
  stdin: false,
  positions: { unit: "codepoint" },
  parser: fromPattern("^(.-):(%d+):(%d+):(%a+):([%w_]+):(.+)$", [
    "file",
    "line",
    "column",
    "severity",
    "code",
    "message",
  ]),
} satisfies BuiltinLinter;
