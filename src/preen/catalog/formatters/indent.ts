import type { BuiltinFormatter } from "../../model/formatter";
import { muting } from "../shared/muted-settings";

export default {
  meta: {
    description: "Formats C with GNU Indent.",
    url: "https://www.gnu.org/software/indent/",
    filetypes: ["c"],
  },
  command: "indent",
  root_markers: [".indent.pro"],
  muted_settings: ["%-v", "%-%-verbose"].flatMap((flag) => muting([".indent.pro"], `%f[^%s%z]${flag}%f[%s%z]`, "")),
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
