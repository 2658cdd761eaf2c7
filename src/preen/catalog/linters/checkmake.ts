import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks Makefiles for missing and undeclared targets.",
    url: "https://github.com/checkmake/checkmake",
    filetypes: ["make"],
  },
  command: "checkmake",
  args: ["--format={{.LineNumber}}:{{.Rule}}:{{.Violation}}\n", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config", names: ["checkmake.ini"] },
  executes_code: false,
  exit_codes: "any",
  positions: {},
  // A format that was copied with its shell quotes prints them.
  parser: fromPattern("^'*(%d+):([%w_]+):(.+)$", ["line", "code", "message"], namedBy('^Target "(.-)"')),
  auto: { commands: ["checkmake"], configs: ["checkmake.ini"], flags: { files: ["--config"] } },
} satisfies BuiltinLinter;
