import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Indents OCaml.",
    url: "https://github.com/OCamlPro/ocp-indent",
    filetypes: ["ocaml"],
  },
  command: "ocp-indent",
  local_dirs: ["_opam/bin"],
  root_markers: [".ocp-indent"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
