import type { BuiltinFormatter } from "../../model/formatter";
import { commaSeparated } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Formats Ruby and keeps most of the author's layout.",
    url: "https://github.com/ruby-formatter/rufo",
    filetypes: ["ruby"],
  },
  command: "rufo",
  // The name tells ERB from Ruby.
  args: ["--filename=$FILENAME"],
  // 3 means that the text changed.
  exit_codes: [0, 3],
  root_markers: [".rufo"],
  executes_code: [".rufo"],
  side_effect_free: true,
  changes: "layout",
  ignore_lists: [
    {
      files: [".rufo"],
      syntax: "glob",
      read: (text) => commaSeparated(string.match(`\n${text}`, "\n%s*excludes%s+%[([^\n]*)%]")[0] ?? ""),
    },
  ],
} satisfies BuiltinFormatter;
