import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats V.",
    url: "https://vlang.io",
    filetypes: ["v"],
  },
  command: "v",
  args: ["fmt", "-w", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
