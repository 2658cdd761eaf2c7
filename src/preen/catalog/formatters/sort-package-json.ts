import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import { withoutExtraNewline } from "../shared/printed-text";

export default {
  meta: {
    description: "Sorts the keys of a package.json.",
    url: "https://github.com/keithamus/sort-package-json",
    install: "npm install -g sort-package-json",
    filetypes: ["json"],
  },
  command: "sort-package-json",
  args: ["--stdin"],
  local_dirs: NODE_BIN,
  condition: (_self, { filename }) => vim.fs.basename(filename) === "package.json",
  read_output: withoutExtraNewline,
  executes_code: false,
  // It also drops repeated keywords.
  changes: "content",
  side_effect_free: true,
} satisfies BuiltinFormatter;
