import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the fixes of CodeNarc rules to Groovy and Jenkinsfiles.",
    url: "https://github.com/nvuillam/npm-groovy-lint",
    install: "npm install -g npm-groovy-lint",
    filetypes: ["groovy"],
  },
  command: "npm-groovy-lint",
  args: ["--fix", "$FILENAME"],
  stdin: false,
  // 1 means that problems remain.
  exit_codes: [0, 1],
  error_lines: ["@ line %d+, column %d+"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", names: [".groovylintrc*"] },
  // Compiling Groovy runs its AST transformations, and a config can be JavaScript.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
