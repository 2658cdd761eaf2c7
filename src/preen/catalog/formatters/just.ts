import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats justfiles.",
    url: "https://github.com/casey/just",
    filetypes: ["just"],
  },
  command: "just",
  args: ["--fmt", "--unstable", "-f", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
