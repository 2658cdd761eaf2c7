import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks .env files for duplicate and malformed keys.",
    url: "https://dotenv-linter.github.io/",
    filetypes: ["env", "dotenv", "sh"],
  },
  command: "dotenv-linter",
  args: ["check", "--quiet", "$FILENAME"],
  stdin: false,
  executes_code: false,
  positions: {},
  parser: fromPattern("^.-:(%d+) (%w+): (.+)$", ["line", "code", "message"], namedBy("^The (%S+) key ")),
} satisfies BuiltinLinter;
