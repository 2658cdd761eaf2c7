import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats many languages through plugins.",
    url: "https://github.com/dprint/dprint",
    install: "npm install -g dprint",
    filetypes: [
      "javascript",
      "javascriptreact",
      "typescript",
      "typescriptreact",
      "json",
      "jsonc",
      "markdown",
      "toml",
      "dockerfile",
    ],
  },
  command: "dprint",
  args: ["fmt", "--stdin", "$FILENAME"],
  local_dirs: NODE_BIN,
  default_config: {
    flag: "--config",
    position: 1,
    names: ["dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"],
  },
  // Its config names plugins to download and run.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
