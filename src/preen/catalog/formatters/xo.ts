import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

export default {
  meta: {
    description: "Applies the fixes of XO's JavaScript and TypeScript style.",
    url: "https://github.com/xojs/xo",
    install: "npm install -g xo",
    filetypes: SCRIPT_FILETYPES,
  },
  command: "xo",
  args: ["--fix", "--stdin", "--stdin-filename", "$FILENAME"],
  local_dirs: NODE_BIN,
  root_markers: ["xo.config.*", "package.json"],
  ignore_lists: [{ files: ["package.json"], keys: ["xo.ignores"], syntax: "glob", for_auto: true }],
  executes_code: true,
  changes: "content",
  auto: { order: 3, commands: ["xo --fix"] },
} satisfies BuiltinFormatter;
