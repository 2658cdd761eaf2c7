import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats the code blocks of Markdown with each language's own formatter.",
    url: "https://github.com/hougesen/mdsf",
    filetypes: ["markdown"],
  },
  command: "mdsf",
  args: ["format", "$FILENAME"],
  stdin: false,
  default_config: { flag: "--config", position: 1, names: ["mdsf.json"] },
  executes_code: true,
  changes: "content",
} satisfies BuiltinFormatter;
