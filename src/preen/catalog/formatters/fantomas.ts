import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats F#.",
    url: "https://github.com/fsprojects/fantomas",
    filetypes: ["fsharp"],
  },
  command: "fantomas",
  args: ["$FILENAME"],
  stdin: false,
  root_markers: [".fantomasignore", ".editorconfig"],
  ignore_lists: [{ files: [".fantomasignore"], syntax: "gitignore" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
