import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Wraps Markdown with one sentence on each line.",
    url: "https://github.com/razziel89/mdslw",
    filetypes: ["markdown"],
  },
  command: "mdslw",
  args: ["--stdin-filepath", "$FILENAME"],
  root_markers: [".mdslw.toml"],
  // A file's own front matter can name a command to run first.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
