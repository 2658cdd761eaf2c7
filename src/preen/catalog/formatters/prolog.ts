import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Prolog with the formatter of SWI-Prolog's lsp_server pack.",
    url: "https://github.com/jamesnvc/lsp_server",
    filetypes: ["prolog"],
  },
  command: "swipl",
  args: ["formatter", "$FILENAME"],
  stdin: false,
  flags: { global: ["*"] },
  // The Prolog reader can load modules that the file imports.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
