import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks HTML for common mistakes.",
    url: "https://htmlhint.com/",
    install: "npm install -g htmlhint",
    filetypes: ["html"],
  },
  command: "htmlhint",
  args: ["stdin", "-f", "compact"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: [".htmlhintrc"] },
  executes_code: false,
  positions: { unit: "utf16" },
  rule_url: "https://htmlhint.com/rules/%s/",
  parser: fromPattern(
    "^.-: line (%d+), col (%d+), (%a+) %- (.+) %(([%w-]+)%)$",
    ["line", "column", "severity", "message", "code"],
    namedBy("name of %[ (%S+) %]", "attribute %[ (%S+) %]"),
  ),
  auto: { commands: ["htmlhint"], configs: [".htmlhintrc"], flags: { files: ["-c", "--config"] } },
} satisfies BuiltinLinter;
