import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats OCaml.",
    url: "https://github.com/ocaml-ppx/ocamlformat",
    filetypes: ["ocaml"],
  },
  command: "ocamlformat",
  args: ["--enable-outside-detected-project", "--name", "$FILENAME", "-"],
  local_dirs: ["_opam/bin"],
  root_markers: [".ocamlformat", "dune-project"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["ocamlformat"], configs: [".ocamlformat"] },
} satisfies BuiltinFormatter;
