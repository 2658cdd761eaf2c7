import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Applies the fixes of XO's JavaScript and TypeScript style.",
    url: "https://github.com/xojs/xo",
    install: "npm install -g xo",
    filetypes: ["javascript", "javascriptreact", "typescript", "typescriptreact"],
  },
  command: "xo",
  args: ["--fix", "--stdin", "--stdin-filename", "$FILENAME"],
  local_dirs: NODE_BIN,
  root_markers: ["xo.config.*", "package.json"],
  executes_code: true,
  changes: "content",
  auto: { order: 3, commands: ["xo --fix"] },
} satisfies BuiltinFormatter;
