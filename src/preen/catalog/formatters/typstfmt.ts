import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Typst. No longer developed; typstyle takes its place.",
    url: "https://github.com/astrale-sharp/typstfmt",
    filetypes: ["typst"],
    deprecated: true,
  },
  command: "typstfmt",
  root_markers: ["typstfmt.toml", ".typstfmt.toml"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
