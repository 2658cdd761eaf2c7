import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks HTML with ERB in it.",
    url: "https://herb-tools.dev/",
    install: "npm install -g @herb-tools/linter",
    filetypes: ["eruby", "html"],
  },
  command: "herb-lint",
  args: ["--no-timing", "--no-color", "--json", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config-file", names: [".herb.yml"] },
  ignore_lists: [{ files: [".herb.yml"], keys: ["files.exclude", "linter.exclude"], syntax: "glob" }],
  // That folder holds a project's own rules.
  executes_code: [".herb"],
  positions: { unit: "codepoint", base: 0 },
  rule_url: "https://herb-tools.dev/linter/rules/%s",
  parser: fromFields({
    items: "offenses",
    line: "location.start.line",
    column: "location.start.column",
    end_line: "location.end.line",
    end_column: "location.end.column",
    severity: "severity",
    code: "code",
    message: "message",
  }),
  source: "herb-lint",
} satisfies BuiltinLinter;
