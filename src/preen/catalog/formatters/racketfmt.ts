import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Racket with the fmt package.",
    url: "https://docs.racket-lang.org/fmt",
    filetypes: ["racket"],
  },
  command: "raco",
  args: ["fmt"],
  root_markers: [".fmt.rkt"],
  executes_code: [".fmt.rkt"],
  changes: "layout",
} satisfies BuiltinFormatter;
