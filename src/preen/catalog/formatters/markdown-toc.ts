import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Updates the table of contents at a <!-- toc --> comment in Markdown.",
    url: "https://github.com/jonschlinkert/markdown-toc",
    install: "npm install -g markdown-toc",
    filetypes: ["markdown"],
  },
  command: "markdown-toc",
  args: (_self, ctx) => [`--indent=${ctx.expandtab ? string.rep(" ", ctx.shiftwidth) : "\t"}`, "-i", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  // It evaluates front matter that is marked as JavaScript.
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
