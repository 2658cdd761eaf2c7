import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats dune files.",
    url: "https://github.com/ocaml/dune",
    filetypes: ["dune"],
  },
  command: "dune",
  args: ["format-dune-file"],
  root_markers: ["dune-project"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
