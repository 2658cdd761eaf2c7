import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Applies markdownlint's fixes.",
    url: "https://github.com/igorshubovych/markdownlint-cli",
    install: "npm install -g markdownlint-cli",
    filetypes: ["markdown"],
  },
  command: "markdownlint",
  args: ["--fix", "$FILENAME"],
  stdin: false,
  // 1 means that problems remain.
  exit_codes: [0, 1],
  local_dirs: NODE_BIN,
  default_config: {
    flag: "--config",
    names: [".markdownlint.jsonc", ".markdownlint.json", ".markdownlint.yaml", ".markdownlint.yml", ".markdownlintrc"],
  },
  ignore_lists: [ignoreFile(".markdownlintignore", "--ignore-path", "-p")],
  executes_code: false,
  changes: "content",
  paths: { instead_of: ["--fix", "$FILENAME"] },
} satisfies BuiltinFormatter;
