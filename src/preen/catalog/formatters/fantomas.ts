import type { BuiltinFormatter } from "../../model/formatter";
import { pathForEditorconfig } from "../shared/editorconfig-path";

export default {
  meta: {
    description: "Formats F#.",
    url: "https://github.com/fsprojects/fantomas",
    filetypes: ["fsharp"],
  },
  command: "fantomas",
  args: ["$FILENAME"],
  stdin: false,
  real_path: pathForEditorconfig(true),
  root_markers: [".fantomasignore", ".editorconfig"],
  ignore_lists: [{ files: [".fantomasignore"], syntax: "gitignore" }],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
