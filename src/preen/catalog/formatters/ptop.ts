import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents Pascal and capitalises its keywords.",
    url: "https://www.freepascal.org/tools/ptop.html",
    filetypes: ["pascal"],
  },
  command: "ptop",
  args: ["$FILENAME", "$FILENAME"],
  stdin: false,
  // On a quote that is never closed, it writes without end.
  timeout_ms: 5000,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
