import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Gluon.",
    url: "https://github.com/gluon-lang/gluon",
    install: "cargo install --locked gluon_repl",
    filetypes: ["gluon"],
  },
  command: "gluon",
  args: ["fmt", "$FILENAME"],
  stdin: false,
  // It leaves the old text beside the file, so the copy must not be in the project.
  real_path: true,
  // It formats inside the language's own virtual machine, which expands macros.
  executes_code: true,
  changes: "layout",
} satisfies BuiltinFormatter;
