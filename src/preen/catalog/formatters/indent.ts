import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats C with GNU Indent.",
    url: "https://www.gnu.org/software/indent/",
    filetypes: ["c"],
  },
  command: "indent",
  root_markers: [".indent.pro"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
