import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Validates a Beancount ledger.",
    url: "https://beancount.github.io/docs/",
    install: "pipx install beancount",
    filetypes: ["beancount"],
  },
  command: "bean-check",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  source: "bean-check",
  local_dirs: VIRTUALENV_BIN,
  // A ledger can name Python plugins.
  executes_code: true,
  positions: {},
  severity: Severity.Error,
  parser: fromPattern(
    "^(%S.-):(%d+):%s+(.+)$",
    ["file", "line", "message"],
    namedBy("^Invalid token: '(.+)'$", "account '(.+)'"),
  ),
} satisfies BuiltinLinter;
