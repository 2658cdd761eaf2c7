import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import formatter from "../formatters/puppet-lint";
import { sameProgramAs } from "../shared/same-program";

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
