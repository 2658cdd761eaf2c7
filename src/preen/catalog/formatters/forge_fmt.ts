import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Solidity.",
    url: "https://github.com/foundry-rs/foundry",
    install: "npm install -g @foundry-rs/forge",
    filetypes: ["solidity"],
  },
  command: "forge",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  // The npm package drops the exit code.
  error_lines: ["^error: ", "^Error: "],
  local_dirs: NODE_BIN,
  root_markers: ["foundry.toml"],
  ignore_lists: [{ files: ["foundry.toml"], keys: ["fmt.ignore", "profile.default.fmt.ignore"], syntax: "glob" }],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
