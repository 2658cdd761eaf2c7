import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Caramel, an OCaml for the Erlang machine.",
    url: "https://caramel.run/manual/reference/cli/fmt.html",
    filetypes: ["ocaml"],
  },
  command: "caramel",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
