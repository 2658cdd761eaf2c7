import type { BuiltinLinter } from "../../model/linter";
import { gccParser } from "../shared/gcc";
import { NODE_BIN } from "../shared/local-dirs";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Finds syntax errors and misused variables in JavaScript and TypeScript.",
    url: "https://quick-lint-js.com/",
    install: "npm install -g quick-lint-js",
    filetypes: SCRIPT_FILETYPES,
  },
  command: "quick-lint-js",
  args: ["--stdin", "--stdin-path", "$FILENAME"],
  stream: "stderr",
  local_dirs: NODE_BIN,
  default_config: { flag: "--config-file=", names: ["quick-lint-js.config"] },
  executes_code: false,
  positions: { unit: "byte" },
  rule_url: "https://quick-lint-js.com/errors/%s/",
  parser: gccParser,
} satisfies BuiltinLinter;
