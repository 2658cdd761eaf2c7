import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { ignoreFile } from "../shared/ignore-lists";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Finds credentials in any file.",
    url: "https://github.com/secretlint/secretlint",
    install: "npm install -g secretlint",
    filetypes: ["*"],
  },
  command: "secretlint",
  args: ["--format", "json", "--stdinFileName=$FILENAME"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--secretlintrc", names: [".secretlintrc", ".secretlintrc.*"] },
  // Its rules are the project's packages.
  executes_code: true,
  positions: { unit: "utf16", base: 0 },
  parser: fromFields({
    items: "*.messages",
    line: "loc.start.line",
    column: "loc.start.column",
    end_line: "loc.end.line",
    end_column: "loc.end.column",
    severity: "severity",
    code: "ruleId",
    url: "docsUrl",
    message: "message",
  }),
  ignore_lists: [ignoreFile(".secretlintignore", "--secretlintignore")],
} satisfies BuiltinLinter;
