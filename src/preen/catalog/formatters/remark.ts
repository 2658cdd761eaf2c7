import type { BuiltinFormatter } from "../../model/formatter";
import { remarkProgram } from "../shared/remark";

export default {
  meta: {
    description: "Rewrites Markdown with remark and the project's plugins.",
    url: "https://github.com/remarkjs/remark/tree/main/packages/remark-cli",
    install: "npm install -g remark-cli",
    filetypes: ["markdown"],
  },
  ...remarkProgram,
  args: ["--no-color", "--silent", "--file-path", "$FILENAME"],
  changes: "content",
} satisfies BuiltinFormatter;
