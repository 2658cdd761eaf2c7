import type { BuiltinFormatter } from "../../model/formatter";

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
} satisfies BuiltinFormatter;
